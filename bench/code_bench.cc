// Circuit codes and symmetric coils.

#include "base/text.h"
#include "harness.h"
#include "instances.h"

namespace bix {
namespace {

void AddCode(const std::string& group, int dimension, const Problem& problem,
             std::optional<double> seconds) {
  Add(Cat(group, "/", to_string(problem.kind), "/dimension:", dimension,
          "/spread:", problem.spread),
      [=](auto& state) {
        Measure(state, Graph::cube(dimension), problem,
                {.threads = 2, .time_limit = seconds});
      });
}

}  // namespace

void AddCodeBenchmarks() {
  for (const ExpectedRow& row :
       ReadExpected(InstancesFolder() / "records" / "spread.csv")) {
    const Problem problem = {.kind = KindNamed(row.at("problem")),
                             .spread = std::stoi(row.at("spread"))};
    const bool proved = row.at("proved") == "yes";
    AddCode(proved ? "codes" : "long/codes", std::stoi(row.at("dimension")),
            problem, proved ? std::nullopt : std::optional(60));
  }
  for (const ExpectedRow& row :
       ReadExpected(InstancesFolder() / "records" / "big-codes.csv")) {
    if (row.at("problem") == "coil")
      AddCode("long/big_codes", std::stoi(row.at("dimension")),
              {.kind = Kind::kCoil, .spread = std::stoi(row.at("spread"))}, 60);
  }
  AddCode("long/code_proofs", 11, {.kind = Kind::kCoil, .spread = 5}, {});
  AddCode("long/code_proofs", 14, {.kind = Kind::kCoil, .spread = 7}, {});
  AddCode("symmetric", 7, {.kind = Kind::kCoil, .symmetric = true}, {});
  for (int dimension = 8; dimension <= 13; ++dimension)
    AddCode("long/symmetric", dimension,
            {.kind = Kind::kCoil, .symmetric = true}, dimension == 8 ? 5 : 60);
}

}  // namespace bix
