#include <pugixml.hpp>

#include "support/cases.h"

namespace bix {
namespace {

TEST(Write, PicturesHaveOneStrokeForEachStep) {
  const auto strokes = [](const Graph& graph, const Result& result,
                          const char* query) {
    pugi::xml_document svg;
    EXPECT_TRUE(svg.load_string(to_svg(graph, result).c_str()));
    return svg.select_nodes(query).size();
  };
  const Graph cube = Graph::cube(5);
  EXPECT_EQ(strokes(cube, solve(cube, {Kind::kCoil}), "//path"), 14);
  const Graph grid = Graph::grid(3, 3, {4});
  EXPECT_EQ(
      strokes(grid, solve(grid, {Kind::kCycle}), "//path[@stroke!='#fff']"), 8);
  EXPECT_EQ(to_text_art(grid, solve(grid, {Kind::kPath, 0, 6})),
            "●───╮\n· # │\n●───╯\n");
  const Graph one_way = Graph::one_way_grid(2, 2, {}, {{0, 1}});
  EXPECT_EQ(strokes(one_way, solve(one_way, {}), "//path[@fill='#adb5bd']"), 1);
  EXPECT_THROW(check_drawable(Graph::from_edges(5000, {})), InputError);
}

TEST(Pictures, ShowVerticesAtTheirPositions) {
  const auto picture = [](std::vector<Position> positions) {
    const Graph graph = Graph::from_edges(3, {{0, 1}, {1, 2}})
                            .with_positions(std::move(positions));
    return to_svg(graph, solve(graph, {}, {.threads = 1}));
  };
  const std::string bent = picture({{0, 0}, {4, 0}, {4, 2}});
  EXPECT_EQ(picture({{1, 1}, {9, 1}, {9, 5}}), bent);
  EXPECT_NE(picture({{0, 0}, {4, 0}, {4, 4}}), bent);
}

}  // namespace
}  // namespace bix
