#ifndef BIX_AUDIT_SAMPLE_H_
#define BIX_AUDIT_SAMPLE_H_

#include <optional>
#include <random>
#include <vector>

#include "audit/ledger.h"

namespace bix::auditor {

// A class: its family's line, its place among that line's digits, and its base.
struct Class {
  auto operator<=>(const Class&) const = default;

  std::uint32_t line, digit;
  Word base;
};

// Draws the classes to redo, as they are offered one by one. Few classes have
// most of the halves, so a class's weight is its family's mean of halves. But a
// ledger may be wrong about those, so each also has the same added weight.
class Sampler {
 public:
  // The part of all the weight that is spread evenly.
  static constexpr double kEvenPart = 0.25;

  // With no size, it takes all.
  Sampler(const std::vector<FamilyLine>& lines,
          std::optional<std::int64_t> size, Word seed);

  void Offer(const Class& one);
  // In ascending order.
  std::vector<Class> Take();

 private:
  std::optional<std::int64_t> size_;
  std::vector<double> weights_;
  std::mt19937_64 random_;
  // A heap, with the latest on top.
  std::vector<std::pair<double, Class>> earliest_;
  std::vector<Class> taken_;
};

}  // namespace bix::auditor

#endif  // BIX_AUDIT_SAMPLE_H_
