#include "draw/karnaugh.h"

#include <array>
#include <string>

#include "absl/strings/str_join.h"
#include "base/text.h"

namespace bix {
namespace {

// The place of the vertex's bits in the Gray code.
int GrayIndex(Vertex v, const std::vector<int>& dimensions) {
  int index = 0;
  for (auto i = dimensions.size(); i-- > 0;)
    index = index << 1 | ((index ^ v >> dimensions[i]) & 1);
  return index;
}

Vertex GrayVertex(int index, const std::vector<int>& dimensions) {
  Vertex v = 0;
  for (std::size_t i = 0; i < dimensions.size(); ++i)
    v |= ((index ^ index >> 1) >> i & 1) << dimensions[i];
  return v;
}

std::string BitsAt(int index, const std::vector<int>& dimensions) {
  std::string bits;
  for (auto i = dimensions.size(); i-- > 0;)
    bits += Cat((index ^ index >> 1) >> i & 1);
  return bits;
}

std::string AxisTitle(const std::vector<int>& dimensions) {
  return Cat(dimensions.size() == 1 ? "bit " : "bits ",
             absl::StrJoin(dimensions.rbegin(), dimensions.rend(), ", "));
}

}  // namespace

std::string_view ColourOf(int dimension) {
  constexpr std::array<std::string_view, kMaxDimension> kColours = {
      "#1c7ed6", "#f76707", "#2f9e44", "#e03131", "#7048e8",
      "#8c5a2b", "#e64980", "#0ca6b8", "#c9a400", "#343a40",
      "#82c91e", "#1b2a80", "#9c1ab1", "#087f5b", "#ff8787",
      "#868e96", "#74c0fc", "#ffc078", "#b197fc", "#5c940d"};
  return kColours.at(dimension);
}

KarnaughMap::KarnaughMap(const std::vector<int>& dimensions, Point corner,
                         double cell)
    : across_(dimensions.begin(),
              dimensions.end() - std::ssize(dimensions) / 2),
      down_(dimensions.end() - std::ssize(dimensions) / 2, dimensions.end()),
      corner_(corner),
      cell_(cell) {}

Point KarnaughMap::Place(Vertex v) const {
  return {corner_.x + cell_ * (GrayIndex(v, across_) + 0.5),
          corner_.y + cell_ * (GrayIndex(v, down_) + 0.5)};
}

Vertex KarnaughMap::At(int row, int column) const {
  return GrayVertex(row, down_) | GrayVertex(column, across_);
}

void KarnaughMap::DrawAxes(Svg& svg) const {
  svg.Text({corner_.x + size().x / 2, corner_.y - kAxesRoom.y + 12},
           AxisTitle(across_), 12, "middle");
  for (int column = 0; column < columns(); ++column) {
    svg.Text({corner_.x + cell_ * (column + 0.5), corner_.y - 10},
             BitsAt(column, across_), 11, "middle");
  }
  if (down_.empty()) return;
  svg.UprightText({corner_.x - kAxesRoom.x + 10, corner_.y + size().y / 2},
                  AxisTitle(down_), 12);
  for (int row = 0; row < rows(); ++row) {
    svg.Text({corner_.x - 10, corner_.y + cell_ * (row + 0.5) + 4},
             BitsAt(row, down_), 11, "end");
  }
}

}  // namespace bix
