#include "search/dfs/count_prunes.h"

#include <algorithm>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "search/dfs/explorer.h"

namespace bix {
namespace {

class CountingSearcher final : public Searcher {
 public:
  CountingSearcher(std::unique_ptr<Searcher> searcher, const SearchSpace& space,
                   const Incumbent& incumbent)
      : searcher_(std::move(searcher)),
        space_(space),
        incumbent_(incumbent),
        with_all_(MakeExplorer(space)) {
    for (const Rule& rule : AllRules()) {
      if (!rule.prunes_successors || !(space.rules.*rule.on)) continue;
      Rules& rules = fewer_rules_.emplace_back(space.rules);
      rules.*rule.on = false;
      rules.bit_sets &= rules.blocks;
      without_.emplace_back(rule.name,
                            MakeExplorer({space.instance, rules, space.roots,
                                          space.mover, space.front_to_end}));
    }
    if (space.instance.extension() != nullptr)
      without_.emplace_back("extension", MakePlainExplorer(space));
  }

  Work Run(std::int64_t expansions, Effort effort) override {
    Work total;
    while (open_count() > 0 && total.expansions < expansions &&
           total.effort < effort) {
      const Work work = searcher_->Run(1, effort - total.effort);
      total += work;
      if (work.expansions > 0) Count(total);
    }
    if (space_.table != nullptr) total.prunes["state_table"] = total.dominated;
    return total;
  }

  void Load(const Branch& branch) override { searcher_->Load(branch); }
  std::size_t open_count() const override { return searcher_->open_count(); }
  std::span<const Step> trail() const override { return searcher_->trail(); }
  Branch Split() override { return searcher_->Split(); }
  Branch Unload() override { return searcher_->Unload(); }

 private:
  void Count(Work& work) {
    const std::span<const Step> now = trail();
    // The last node is entered in any case.
    const auto first = static_cast<int>(
        std::ranges::mismatch(now.first(now.size() - 1), followed_).in1 -
        now.begin());
    followed_.assign(now.begin(), now.end());
    const Value cutoff = incumbent_.cutoff();
    const auto kept_by = [&](Explorer& explorer) {
      for (int depth = first; depth < std::ssize(now); ++depth)
        explorer.Enter({depth, now[depth], kUnbounded});
      return std::ssize(explorer.Expand(space_.mover, cutoff));
    };
    const std::int64_t kept = kept_by(*with_all_);
    for (const auto& [name, explorer] : without_)
      work.prunes[name] += std::max<std::int64_t>(kept_by(*explorer) - kept, 0);
  }

  const std::unique_ptr<Searcher> searcher_;
  const SearchSpace space_;
  const Incumbent& incumbent_;
  std::deque<Rules> fewer_rules_;
  const std::unique_ptr<Explorer> with_all_;
  std::vector<std::pair<std::string, std::unique_ptr<Explorer>>> without_;
  // The way to the explorers' current node.
  std::vector<Step> followed_;
};

}  // namespace

std::unique_ptr<Searcher> CountingPrunes(std::unique_ptr<Searcher> searcher,
                                         const SearchSpace& space,
                                         const Incumbent& incumbent) {
  return std::make_unique<CountingSearcher>(std::move(searcher), space,
                                            incumbent);
}

}  // namespace bix
