// The steps of a big cube would be a tangle, so its structure is shown instead.
// The dimensions that the answer crosses least divide the cube into subcubes,
// which are boxes in a Karnaugh map. Each box has a map of its own vertices,
// and lines between boxes count the steps that join them.
#include <algorithm>
#include <numeric>

#include "absl/container/btree_map.h"
#include "base/text.h"
#include "bix/write.h"
#include "draw/karnaugh.h"
#include "draw/pictures.h"

namespace bix {
namespace {

// With four, every join is between boxes that touch, on a torus.
constexpr int kMostDividing = 4;
constexpr int kLeastInBox = 6;
constexpr int kMostInBox = 8;
constexpr double kBox = 112;
constexpr double kPitch = 176;
constexpr double kChartHeight = 100;

class BigCube {
 public:
  BigCube(const Graph& cube, const Result& result)
      : result_(result),
        crossings_(cube.dimension()),
        used_(cube.vertex_count()) {
    for (const int flip : transitions(result)) ++crossings_[flip];
    for (const Vertex v : result.path) used_[v] = true;
    std::vector<int> busiest(cube.dimension());
    std::iota(busiest.begin(), busiest.end(), 0);
    std::ranges::stable_sort(busiest, std::greater(),
                             [&](int i) { return crossings_[i]; });
    dividing_ = {
        busiest.end() - std::min(cube.dimension() - kLeastInBox, kMostDividing),
        busiest.end()};
    inner_dimension_ = cube.dimension() - static_cast<int>(dividing_.size());
    shown_ = {busiest.begin(),
              busiest.begin() + std::min(inner_dimension_, kMostInBox)};
    std::ranges::sort(dividing_);
    for (const int i : dividing_) box_bits_ |= 1 << i;
  }

  std::string Draw(const std::string& caption) const {
    const Point corner = {kMargin + kAxesRoom.x, kTop + kAxesRoom.y};
    const KarnaughMap boxes(dividing_, corner, kPitch);
    const double key_top = corner.y + boxes.size().y + 24;
    Svg svg = CaptionedPicture(caption, {kAxesRoom.x + boxes.size().x,
                                         key_top + 60 + kChartHeight - kTop});
    boxes.DrawAxes(svg);
    DrawJoins(boxes, svg);
    for (int row = 0; row < boxes.rows(); ++row) {
      for (int column = 0; column < boxes.columns(); ++column)
        DrawBox(boxes.At(row, column), boxes.Place(boxes.At(row, column)), svg);
    }
    svg.Text(
        {corner.x, key_top},
        Cat("Each box is a subcube of dimension ", inner_dimension_,
            ", with the count of the answer's vertices in it, and a map of ",
            inner_dimension_ > kMostInBox ? "one 8-cube." : "them."),
        12);
    svg.Text({corner.x, key_top + 18},
             "Lines count the steps between subcubes, and wrap around. Bars "
             "count the steps that flip each bit.",
             12);
    DrawChart({corner.x, key_top + 44}, boxes.size().x, svg);
    return svg.Finish();
  }

 private:
  void DrawBox(Vertex box, Point middle, Svg& svg) const {
    const Point corner = {middle.x - kBox / 2, middle.y - kBox / 2};
    const double pixel = kBox / (1 << (shown_.size() + 1) / 2);
    const KarnaughMap map(shown_, {corner.x, corner.y}, pixel);
    // An odd dimension leaves half as many rows, so they are twice as high.
    const double height = kBox / map.rows();
    svg.Rectangle({corner.x - 2, corner.y - 2}, {kBox + 4, kBox + 4},
                  "#e9ecef");
    for (int row = 0; row < map.rows(); ++row) {
      for (int column = 0; column < map.columns(); ++column) {
        if (used_[box | map.At(row, column)])
          svg.Rectangle({corner.x + pixel * column, corner.y + height * row},
                        {pixel, height}, "#343a40");
      }
    }
    const auto in_box = [&](Vertex v) { return (v & box_bits_) == box; };
    svg.Text({corner.x - 2, corner.y - 6},
             Cat(std::ranges::count_if(result_.path, in_box)), 12);
  }

  void DrawJoins(const KarnaughMap& boxes, Svg& svg) const {
    // By the lower box, and the dimension crossed.
    absl::btree_map<std::pair<Vertex, int>, int> joins;
    for (const auto& [u, v, weight] : StepsOf(result_)) {
      if (((u ^ v) & box_bits_) != 0)
        ++joins[{u & v & box_bits_, __builtin_ctz(u ^ v)}];
    }
    for (const auto& [join, count] : joins) {
      const auto [box, dimension] = join;
      for (const auto& [from, to] : {std::pair(box, box | 1 << dimension),
                                     {box | 1 << dimension, box}}) {
        const Point start = boxes.Place(from);
        const Point end = boxes.Place(to);
        const double apart = end.x - start.x + end.y - start.y;
        const bool wraps = std::abs(apart) > 1.5 * kPitch;
        // Each box draws its half of the line, outwards if it wraps around.
        const double reach = (wraps == (apart > 0) ? -0.5 : 0.5) * kPitch;
        const bool across = start.y == end.y;
        const auto along = [&](double length) {
          return across ? Point{start.x + length, start.y}
                        : Point{start.x, start.y + length};
        };
        svg.Line(start, along(reach), Svg::Stroke(ColourOf(dimension), 3));
        if (!wraps && apart < 0) continue;
        const Point at = along(wraps ? 0.83 * reach : reach);
        svg.Text(across ? Point{at.x, at.y - 6} : Point{at.x + 6, at.y + 4},
                 Cat(count), 12, across ? "middle" : "start");
      }
    }
  }

  void DrawChart(Point corner, double width, Svg& svg) const {
    const double most = std::max(std::ranges::max(crossings_), 1);
    const double pitch = width / static_cast<double>(crossings_.size());
    const double base = corner.y + kChartHeight;
    for (int i = 0; i < std::ssize(crossings_); ++i) {
      const double x = corner.x + pitch * (i + 0.5);
      const double height = kChartHeight * crossings_[i] / most;
      svg.Rectangle({x - 0.35 * pitch, base - height}, {0.7 * pitch, height},
                    ColourOf(i));
      svg.Text({x, base - height - 4}, Cat(crossings_[i]), 10, "middle");
      svg.Text({x, base + 14}, Cat(i), 11, "middle");
    }
    svg.Text({corner.x - 4, base + 14}, "bit", 11, "end");
  }

  const Result& result_;
  // The steps in each dimension.
  std::vector<int> crossings_;
  std::vector<bool> used_;
  std::vector<int> dividing_;
  Vertex box_bits_ = 0;
  int inner_dimension_;
  // The dimensions of a box's own map.
  std::vector<int> shown_;
};

}  // namespace

std::string DrawBigCube(const Graph& cube, const Result& result,
                        const std::string& caption) {
  return BigCube(cube, result).Draw(caption);
}

}  // namespace bix
