#include "methods/branch_and_cut/odd_cuts.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "methods/branch_and_cut/tuning.h"

namespace bix::branch_and_cut {
namespace {

// Joins the nodes into ever larger sets, as Kruskal's algorithm does, and tries
// each.
class OddSets {
 public:
  OddSets(const Model& model, const Domain& domain,
          std::span<const double> point)
      : domain_(domain),
        point_(point),
        links_at_(model.nodes()),
        set_of_(model.nodes()),
        sets_(model.nodes()) {
    for (const Model::Pair& link : model.trail_links()) {
      if (link.u == link.v) continue;
      if (Doubt(link) > kTolerance) fractional_.push_back(link);
      for (const Vertex node : {link.u, link.v}) {
        links_at_[node].push_back(link);
        sets_[node].doubt += Doubt(link);
      }
    }
    std::ranges::stable_sort(
        fractional_, std::greater(),
        [&](const Model::Pair& link) { return Doubt(link); });
    for (Vertex node = 0; node < model.nodes(); ++node)
      sets_[set_of_[node] = node].members = {node};
  }

  Constraints Run(Effort& effort) {
    for (int set = 0; set < std::ssize(sets_); ++set) Try(set);
    for (const Model::Pair& link : fractional_) {
      if (set_of_[link.u] != set_of_[link.v])
        Try(Join(set_of_[link.u], set_of_[link.v]));
    }
    effort += 15 * steps_ + 200 * std::ssize(sets_);
    return std::move(cuts_);
  }

 private:
  struct Set {
    std::vector<Vertex> members;
    // Of the links that leave it. No row for the set has less slack than this,
    // less 1.
    double doubt = 0;
  };

  // How far the link is from being whole.
  double Doubt(const Model::Pair& link) const {
    return std::min(link.Use(point_), 1 - link.Use(point_));
  }

  int Join(int small, int large) {
    if (sets_[small].members.size() > sets_[large].members.size())
      std::swap(small, large);
    sets_[large].doubt += sets_[small].doubt;
    for (const Vertex node : sets_[small].members) {
      for (const Model::Pair& link : links_at_[node])
        sets_[large].doubt -=
            set_of_[link.Other(node)] == large ? 2 * Doubt(link) : 0;
      steps_ += std::ssize(links_at_[node]);
    }
    for (const Vertex node : std::exchange(sets_[small].members, {}))
      sets_[set_of_[node] = large].members.push_back(node);
    return large;
  }

  // F is the links that are mostly taken. If those are even, the most doubtful
  // changes sides.
  void Try(int set) {
    if (sets_[set].doubt > 1 - kLeastViolationOfOddCut) return;
    std::vector<std::pair<Model::Pair, bool>> leaving;
    for (const Vertex node : sets_[set].members) {
      for (const Model::Pair& link : links_at_[node]) {
        if (set_of_[link.Other(node)] != set)
          leaving.emplace_back(link, link.Use(point_) > 0.5);
      }
      steps_ += std::ssize(links_at_[node]);
    }
    if (leaving.empty()) return;
    if (std::ranges::count_if(leaving,
                              [](const auto& each) { return each.second; }) %
            2 ==
        0)
      std::ranges::max_element(leaving, {}, [&](const auto& each) {
        return Doubt(each.first);
      })->second ^= true;
    Constraint cut = {.limit = -1};
    for (const auto& [link, in_f] : leaving) {
      link.AddTo(cut, in_f ? 1 : -1);
      cut.limit += in_f ? 1 : 0;
    }
    std::erase_if(cut.terms,
                  [&](Term term) { return domain_[term.column] == kDropped; });
    if (cut.Violation(point_) > kLeastViolationOfOddCut)
      cuts_.push_back(std::move(cut));
  }

  const Domain& domain_;
  std::span<const double> point_;
  std::vector<std::vector<Model::Pair>> links_at_;
  std::vector<Model::Pair> fractional_;
  std::vector<int> set_of_;
  std::vector<Set> sets_;
  Constraints cuts_;
  std::int64_t steps_ = 0;
};

}  // namespace

Constraints OddCuts(const Model& model, const Domain& domain,
                    std::span<const double> point, Effort& effort) {
  return OddSets(model, domain, point).Run(effort);
}

}  // namespace bix::branch_and_cut
