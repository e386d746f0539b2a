#ifndef BIX_METHODS_BRANCH_AND_CUT_LINEAR_PROGRAM_H_
#define BIX_METHODS_BRANCH_AND_CUT_LINEAR_PROGRAM_H_

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/effort.h"
#include "methods/branch_and_cut/certificate.h"

class ClpSimplex;

namespace bix::branch_and_cut {

// The rows of a linear program, and where the simplex method stands on them.
struct Basis {
  struct Entry {
    std::shared_ptr<const Constraint> row;
    std::uint8_t status;
    // The solves since it last held with equality.
    std::uint8_t idle = 0;
    // As in EdgeNorms.
    float norm = 0;
  };

  // The status of a column that the solver is not given, and takes for 0. A
  // Certificate counts it all the same.
  static constexpr std::uint8_t kAsleep = 0xff;

  // The model's first rows, with none of the work done.
  static Basis Of(const Model& model);
  void Add(std::shared_ptr<const Constraint> row);
  // For a row that outlives the basis.
  void Add(const Constraint& row) { Add({std::shared_ptr<void>(), &row}); }

  std::vector<Entry> entries;
  std::vector<std::uint8_t> columns;
  // Those of the basic columns, in order; or none.
  std::vector<float> norms = {};
};

// What steepest edge knows of the basis that the solver stands on.
struct EdgeNorms {
  // For each column and then each row; 0 if it is not basic, or not known.
  std::vector<float> by_variable = {};
  // While each of several probes is to start from them.
  bool frozen = false;
};

// The model, with fractions allowed. It is solved by Clp,
// whose numbers only ever guide: every bound comes from a Certificate.
class LinearProgram {
 public:
  enum class Outcome { kUnfinished, kOptimal, kHopeless, kFailed };

  // What fixing a column to 0 and to 1 would lose, at least and roughly.
  using Losses = std::array<double, 2>;

  explicit LinearProgram(const Model& model);
  ~LinearProgram();

  // Both must stay as they are while it is in use. Returns false if some row
  // alone cannot hold.
  bool Load(const Domain& domain, const Basis& basis);

  // Does a few milliseconds of the work. It may give up once the optimum seems
  // to be below `wanted`.
  Outcome Solve(std::optional<Value> wanted);

  // From the duals, at any time.
  Certificate Certify() const;
  // Whether the solver finds that they cannot, with the columns that it has.
  bool infeasible() const;
  // Whether it is proved that the rows cannot hold together.
  bool Contradictory() const;

  // These are of an optimum.
  double value() const;
  const std::vector<double>& point() const { return point_; }
  std::span<const Constraint* const> rows() const { return rows_; }
  // Without the rows that have long been idle.
  Basis CurrentBasis() const;
  // Only Load() may follow it.
  std::vector<Losses> Probe(std::span<const int> columns);

  Effort TakeEffort() { return std::exchange(effort_, 0); }

 private:
  void Clear();

  // Returns false if Clp has failed, now or since the last Load().
  template <class Call>
  bool CallClp(Call call);
  void Count(std::int64_t solves, std::int64_t iterations);

  const Model& model_;
  // The weight that the solver sees as 1.
  double unit_;
  std::vector<double> weights_;
  EdgeNorms norms_;
  std::unique_ptr<ClpSimplex> simplex_;
  const Domain* domain_ = nullptr;
  const Basis* basis_ = nullptr;
  // The solver gets only the columns that are open or basic, and the rows that
  // they could break.
  std::vector<int> columns_;
  std::vector<int> place_;
  std::vector<const Constraint*> rows_;
  std::vector<int> entries_;
  double fixed_value_ = 0;
  std::vector<double> point_;
  mutable Effort effort_ = 0;
};

}  // namespace bix::branch_and_cut

#endif  // BIX_METHODS_BRANCH_AND_CUT_LINEAR_PROGRAM_H_
