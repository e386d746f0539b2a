#include "methods/circuit_codes/method.h"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "local/improver.h"
#include "methods/circuit_codes/breeder.h"
#include "methods/circuit_codes/tuning.h"
#include "portfolio/state.h"

namespace bix::circuit_codes {
namespace {

using CodeMember = Pool<Code>::Member;

class Codes final : public Improver {
 public:
  using Improver::Improver;

  std::string_view name() const override { return "codes"; }

  // It builds on the user's answer too.
  void Begin() override {
    Improver::Begin();
    const Problem& problem = context().instance.problem();
    std::vector<Vertex> walk = context().incumbent.best().path;
    if (walk.empty()) return;
    const CubeMap symmetry =
        CubeMap::Shift(problem.symmetric ? walk[0] ^ walk[walk.size() / 2] : 0);
    Keep({0, symmetry, context().instance.cyclic(), std::move(walk)}, {});
  }

  State Save() const override {
    return Saved({pools_.coils.members(), pools_.snakes.members()});
  }
  State TakeNews() override {
    return Saved({pools_.coils.TakeNews(), pools_.snakes.TakeNews()});
  }

  void Load(const State& part) override {
    for (const State& saved : part) {
      Code code = {saved.at("line"),
                   {saved.at("to"), saved.at("flips")},
                   saved.at("closed"),
                   Unpack<Vertex>(saved.at("walk"))};
      CheckFits(IsSound(code));
      Keep(std::move(code), saved.at("tries"));
    }
  }

 private:
  static State Saved(const std::vector<std::vector<CodeMember>>& pools) {
    State saved;
    for (const auto& members : pools) {
      for (const auto& [code, score, tries] : members) {
        saved.push_back({{"line", code->line},
                         {"to", code->symmetry.to},
                         {"flips", code->symmetry.flips},
                         {"closed", code->closed},
                         {"walk", Pack(code->walk)},
                         {"tries", tries}});
      }
    }
    return saved;
  }

  bool IsSound(const Code& code) const {
    const Graph& cube = context().instance.graph();
    const auto& [to, flips] = code.symmetry;
    const CubeMap same = CubeMap::Shift(0);
    const int dimension = cube.dimension();
    if (!Within(flips, 0, cube.vertex_count()) ||
        !std::ranges::is_permutation(to, same.to) ||
        !std::equal(to.begin() + dimension, to.end(),
                    same.to.begin() + dimension) ||
        code.walk.empty() || !std::ranges::all_of(code.walk, [&](Vertex v) {
          return Within(v, 0, cube.vertex_count());
        }))
      return false;
    return code.walk.size() % code.symmetry.Order() == 0 &&
           (code.closed || code.symmetry.Order() == 1);
  }

  void Keep(Code code, std::array<int, 2> tries) {
    const auto score = static_cast<int>(code.walk.size());
    Pool<Code>& pool = pools_.Of(code.closed);
    pool.Offer({std::make_shared<const Code>(std::move(code)), score, tries},
               loads_news());
  }

  Job MakeJob(Random random) override {
    return JobOf(std::make_unique<Breeder>(context(), pools_, random));
  }

  Effort warm_up() const override { return kWarmUp; }

  CodePools pools_ = {{kCapacity, kCostOfATry}, {kCapacity, kCostOfATry}};
};

}  // namespace

std::unique_ptr<Method> MakeMethod(const Context& context) {
  const bool applies =
      context.improves() && context.instance.problem().spread > 2;
  return applies ? std::make_unique<Codes>(context) : nullptr;
}

}  // namespace bix::circuit_codes
