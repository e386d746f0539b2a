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

// What a picture writes, and where.
std::vector<std::pair<std::string, Position>> TextsIn(const std::string& text) {
  pugi::xml_document svg;
  EXPECT_TRUE(svg.load_string(text.c_str()));
  std::vector<std::pair<std::string, Position>> texts;
  for (const auto& found : svg.select_nodes("//text[not(@stroke)]")) {
    const pugi::xml_node node = found.node();
    texts.push_back(
        {node.text().get(),
         {node.attribute("x").as_double(), node.attribute("y").as_double()}});
  }
  return texts;
}

TEST(Pictures, NamesDoNotOverprint) {
  std::vector<Position> crowd(12, {0, 0});
  crowd.back() = {1, 1};
  const Graph graph =
      Graph::from_edges(12, {{10, 11}}).with_positions(std::move(crowd));
  const auto names = TextsIn(draw(graph, solve(graph, {}), {.caption = false}));
  ASSERT_GT(names.size(), 2);
  for (const auto& [name, at] : names) {
    for (const auto& [other, there] : names) {
      EXPECT_TRUE(name == other || std::abs(at.x - there.x) > 6 ||
                  std::abs(at.y - there.y) > 10);
    }
  }
}

TEST(Pictures, ACubeHasAxesAndABigOneShowsItsSubcubes) {
  const Graph cube = Graph::cube(5);
  const std::string small = to_svg(cube, solve(cube, {Kind::kCoil}));
  for (const char* text : {"Coil in the 5-cube", ">bits 2, 1, 0<", ">110<"})
    EXPECT_NE(small.find(text), std::string::npos) << text;

  // A Hamiltonian cycle fills each of the 16 boxes.
  const Graph big = Graph::cube(11);
  const auto texts = TextsIn(to_svg(big, solve(big, {Kind::kCycle})));
  EXPECT_GE(std::ranges::count_if(
                texts, [](const auto& text) { return text.first == "128"; }),
            16);
}

}  // namespace
}  // namespace bix
