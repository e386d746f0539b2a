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
// The picture proper begins below the caption.
inline constexpr double kTop = 48;
inline constexpr std::string_view kPathColour = "#d9480f";

// A picture with room for `size` between the margins, under the caption if that
// is not empty.
Svg CaptionedPicture(const std::string& caption, Point size);

// The answer's edges, in order.
std::vector<Edge> StepsOf(const Result& result);

// Marks the first vertex with a ring, and a path's last with a disc.
void MarkEnds(const Result& result, const std::function<Point(Vertex)>& place,
              double radius, Svg& svg);

std::string DrawCube(const Graph& cube, const Result& result,
                     const std::string& caption);
std::string DrawBigCube(const Graph& cube, const Result& result,
                        const std::string& caption);
std::string DrawGrid(const Graph& grid, const Result& result,
                     const std::string& caption);
std::string DrawByLayout(const Graph& graph, const Result& result,
                         const std::string& caption);

}  // namespace bix

#endif  // BIX_DRAW_PICTURES_H_
