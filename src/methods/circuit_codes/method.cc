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

class Codes final : public Improver, public Telling {
 public:
  explicit Codes(const Context& context) : Improver(kMethod, context) {}

  // It builds on the user's answer too.
  void Begin() override {
    Improver::Begin();
    const Problem& problem = context().instance.problem();
    std::vector<Vertex> walk = context().incumbent.best().path;
    if (walk.empty()) return;
    const CubeMap symmetry =
        CubeMap::Shift(problem.symmetric ? walk[0] ^ walk[walk.size() / 2] : 0);
    pools_.Offer({0, symmetry, context().instance.cyclic(), std::move(walk)},
                 {}, loads_news());
  }

  State Save() const override {
    return Saved({pools_.coils.members(), pools_.snakes.members(),
                  pools_.mirrored.members()});
  }
  State TakeNews() override {
    return Saved({pools_.coils.TakeNews(), pools_.snakes.TakeNews(),
                  pools_.mirrored.TakeNews()});
  }

  void Load(const State& part) override {
    for (const State& saved : part) {
      Code code = {saved.at("line"), LoadMap(saved), saved.at("closed"),
                   Unpack<Vertex>(saved.at("walk"))};
      if (saved.contains("mirror")) code.mirror = LoadMap(saved["mirror"]);
      CheckFits(IsSound(code));
      pools_.Offer(std::move(code), saved.at("tries"), loads_news());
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
        if (const auto& mirror = code->mirror)
          saved.back()["mirror"] = {{"to", mirror->to},
                                    {"flips", mirror->flips}};
      }
    }
    return saved;
  }

  CubeMap LoadMap(const State& saved) const {
    const Graph& cube = context().instance.graph();
    const CubeMap map = {saved.at("to"), saved.at("flips")};
    const CubeMap same = CubeMap::Shift(0);
    CheckFits(Within(map.flips, 0, cube.vertex_count()) &&
              std::ranges::is_permutation(map.to, same.to) &&
              std::equal(map.to.begin() + cube.dimension(), map.to.end(),
                         same.to.begin() + cube.dimension()));
    return map;
  }

  bool IsSound(const Code& code) const {
    const std::vector<Vertex>& walk = code.walk;
    const auto in_cube = [&](Vertex v) {
      return Within(v, 0, context().instance.graph().vertex_count());
    };
    if (walk.empty() || !std::ranges::all_of(walk, in_cube)) return false;
    if (code.mirror &&
        (code.closed || walk.size() < 2 ||
         !std::ranges::equal(walk, std::vector(walk.rbegin(), walk.rend()), {},
                             *code.mirror)))
      return false;
    return walk.size() % code.symmetry.Order() == 0 &&
           (code.closed || code.symmetry.Order() == 1);
  }

  Job MakeJob(Random random) override {
    return JobOf(std::make_unique<Breeder>(context(), pools_, random));
  }

  Effort warm_up() const override { return kWarmUp; }

  CodePools pools_ = {{kCapacity, kCostOfATry},
                      {kCapacity, kCostOfATry},
                      {kCapacity, kCostOfATry},
                      {kClassCapacity, 0}};
};

}  // namespace

const MethodKind kMethod = {
    "codes",
    {trait::kCube | trait::kInduced | trait::kSpread,
     trait::kClosed | trait::kAnyEnds | trait::kSymmetric | trait::kPrefix},
    Always,
    Make<Codes>,
    Role::kFinder};

}  // namespace bix::circuit_codes
