#ifndef BIX_DRAW_PICTURES_H_
#define BIX_DRAW_PICTURES_H_

#include <functional>
#include <string>
#include <vector>

#include "bix/graph.h"
#include "bix/result.h"
#include "draw/svg.h"

namespace bix {

inline constexpr double kMargin = 20;
// The picture proper begins below the title.
inline constexpr double kTop = 48;
inline constexpr std::string_view kPathColour = "#d9480f";

// A picture with room for `size` between the margins, and the result for a
// title.
Svg TitledPicture(const Graph& graph, const Result& result, Point size);

// The answer's edges, in order.
std::vector<Edge> StepsOf(const Result& result);

// Marks the first vertex with a ring, and a path's last with a disc.
void MarkEnds(const Result& result, const std::function<Point(Vertex)>& place,
              double radius, Svg& svg);

std::string DrawCube(const Graph& cube, const Result& result);
std::string DrawGrid(const Graph& grid, const Result& result);
std::string DrawNetwork(const Graph& graph, const Result& result);

}  // namespace bix

#endif  // BIX_DRAW_PICTURES_H_
