// As TSPLIB defines them (Reinelt, 1995), roundings and constants included: its
// published optima depend on those.
#include "io/tsplib_distances.h"

#include <algorithm>
#include <cmath>

namespace bix {
namespace {

double Nearest(double value) { return std::floor(value + 0.5); }

Coordinates Apart(const Coordinates& a, const Coordinates& b) {
  return {std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])};
}

double Square(const Coordinates& a, const Coordinates& b) {
  const auto [x, y, z] = Apart(a, b);
  return x * x + y * y + z * z;
}

double Euclidean(const Coordinates& a, const Coordinates& b) {
  return Nearest(std::sqrt(Square(a, b)));
}

double RoundedUp(const Coordinates& a, const Coordinates& b) {
  return std::ceil(std::sqrt(Square(a, b)));
}

double PseudoEuclidean(const Coordinates& a, const Coordinates& b) {
  return std::ceil(std::sqrt(Square(a, b) / 10));
}

double Manhattan(const Coordinates& a, const Coordinates& b) {
  const auto [x, y, z] = Apart(a, b);
  return Nearest(x + y + z);
}

double Maximum(const Coordinates& a, const Coordinates& b) {
  return Nearest(std::ranges::max(Apart(a, b)));
}

// From degrees, with minutes after the point.
double Radians(double written) {
  constexpr double kTsplibsPi = 3.141592;
  const double degrees = std::trunc(written);
  return kTsplibsPi * (degrees + 5 * (written - degrees) / 3) / 180;
}

// In kilometres, from latitudes and longitudes.
double Geographical(const Coordinates& a, const Coordinates& b) {
  constexpr double kEarthsRadius = 6378.388;
  const double across = std::cos(Radians(a[1]) - Radians(b[1]));
  const double difference = std::cos(Radians(a[0]) - Radians(b[0]));
  const double sum = std::cos(Radians(a[0]) + Radians(b[0]));
  const double cosine = ((1 + across) * difference - (1 - across) * sum) / 2;
  return std::floor(kEarthsRadius * std::acos(std::clamp(cosine, -1.0, 1.0)) +
                    1);
}

}  // namespace

Distance DistanceNamed(std::string_view type) {
  if (type == "euc_2d" || type == "euc_3d") return Euclidean;
  if (type == "man_2d" || type == "man_3d") return Manhattan;
  if (type == "max_2d" || type == "max_3d") return Maximum;
  if (type == "ceil_2d") return RoundedUp;
  if (type == "att") return PseudoEuclidean;
  return type == "geo" ? Geographical : nullptr;
}

}  // namespace bix
