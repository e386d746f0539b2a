#include "draw/pictures.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/write.h"

namespace bix {

namespace {

std::string Description(const Graph& graph) {
  if (graph.dimension() > 0) return Cat("the ", graph.dimension(), "-cube");
  if (graph.rows() > 0)
    return Cat("a grid of ", graph.rows(), " × ", graph.columns());
  return Cat("a graph of ", graph.vertex_count(), " vertices");
}

// Such as "Snake in the 9-cube: length 190, upper bound 254".
std::string Caption(const Graph& graph, const Result& result,
                    const std::string& name) {
  std::string caption = Cat(to_string(result.kind), " in ",
                            name.empty() ? Description(graph) : name, ": ");
  caption[0] = absl::ascii_toupper(caption[0]);
  if (result.status == Status::kInfeasible) return caption + "none exists";
  caption += result.length ? Cat("length ", *result.length) : "none found";
  if (result.weight)
    caption += Cat(", weight ", format_weight(graph, *result.weight));
  if (result.upper_bound)
    caption += Cat(", upper bound ", format_weight(graph, *result.upper_bound));
  return result.status == Status::kOptimal ? caption + " (optimal)" : caption;
}

}  // namespace

Svg CaptionedPicture(const std::string& caption, Point size) {
  constexpr double kCaptionSize = 14;
  Svg svg(std::max(size.x, Svg::Width(caption, kCaptionSize)) + 2 * kMargin,
          size.y + kTop + kMargin, caption.empty() ? kTop - kMargin : 0);
  if (!caption.empty())
    svg.Text({kMargin, kTop - kMargin}, caption, kCaptionSize);
  return svg;
}

std::vector<Edge> StepsOf(const Result& result) {
  std::vector<Edge> steps(result.length.value_or(0));
  for (std::size_t i = 0; i < steps.size(); ++i) {
    steps[i] = {result.path[i], result.path[(i + 1) % result.path.size()]};
  }
  return steps;
}

void MarkEnds(const Result& result, const std::function<Point(Vertex)>& place,
              double radius, Svg& svg) {
  if (result.path.empty()) return;
  svg.Circle(place(result.path.front()), radius,
             "fill=\"#fff\" " + Svg::Stroke("#212529", radius / 2));
  if (!is_cyclic(result.kind))
    svg.Circle(place(result.path.back()), radius, "fill=\"#212529\"");
}

void check_drawable(const Graph& graph) {
  // To lay a graph out takes time in the square of its vertices.
  const bool placed = graph.rows() > 0 || !graph.positions().empty();
  constexpr int kMostPlaced = 250'000;
  constexpr int kMostPlacedEdges = 1'000'000;
  constexpr int kMostVertices = 1000;
  constexpr int kMostEdges = 20'000;
  if (graph.dimension() > 0 ||
      (graph.vertex_count() <= (placed ? kMostPlaced : kMostVertices) &&
       graph.edge_count() <= (placed ? kMostPlacedEdges : kMostEdges)))
    return;
  throw InputError(Cat("the graph is too large to draw: the limits are ",
                       kMostPlaced, " vertices and ", kMostPlacedEdges,
                       " edges with coordinates, and otherwise ", kMostVertices,
                       " vertices and ", kMostEdges, " edges"));
}

void check_svg_name(const std::filesystem::path& path) {
  const std::string extension = Lower(path.extension().string());
  for (const char* other : {".png", ".jpg", ".jpeg", ".gif", ".webp", ".tif",
                            ".tiff", ".bmp", ".pdf", ".eps", ".ps", ".svgz"}) {
    if (extension == other)
      throw InputError(Cat("a picture is SVG, so ", path.string(),
                           " should end in .svg; rsvg-convert or Inkscape can "
                           "then convert it"));
  }
}

std::string to_svg(const Graph& graph, const Result& result) {
  return draw(graph, result, {});
}

std::string draw(const Graph& graph, const Result& result,
                 const PictureOptions& options) {
  constexpr int kLargestWithSteps = 8;
  check_drawable(graph);
  const auto how = graph.dimension() > kLargestWithSteps ? DrawBigCube
                   : graph.dimension() > 0               ? DrawCube
                   : graph.rows() > 0                    ? DrawGrid
                                                         : DrawByLayout;
  return how(graph, result,
             options.caption ? Caption(graph, result, options.graph_name) : "");
}

}  // namespace bix
