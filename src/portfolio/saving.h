// What a method may be able to do with its work, apart from running. One that
// cannot save begins again in a resumed run.
#ifndef BIX_PORTFOLIO_SAVING_H_
#define BIX_PORTFOLIO_SAVING_H_

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "model/gap.h"

namespace bix {

// Part of a method's work, in a checkpoint or on its way to another rank. Large
// tables go in as binary values.
using State = nlohmann::json;

class Saving {
 public:
  virtual ~Saving() = default;

  // All of its work, or null for none.
  virtual State Save() const = 0;
  // Adds a part to its work, in place of Method::Begin(). Throws InputError,
  // with words that can follow a checkpoint's name, if the part does not fit.
  virtual void Load(const State& part) = 0;
};

// Its open work can be divided between ranks.
class Sharing : public Saving {
 public:
  // Those that other ranks could take, as of Method::Synchronize().
  virtual std::int64_t pieces() const = 0;
  // Gives up about half of them, if it has two or more.
  virtual State Share() = 0;
};

// Its ranks tell each other what they find.
class Telling : public Saving {
 public:
  // A part that rank 0 should load too, or null; and from rank 0, one for all
  // the others.
  virtual State TakeNews() = 0;
};

class Certifying {
 public:
  virtual ~Certifying() = default;

  // A record of its proof that others can check. `parts` are what all ranks
  // have saved, and it has proved `bound`.
  virtual std::string Certify(const std::vector<State>& parts,
                              Value bound) const = 0;
};

}  // namespace bix

#endif  // BIX_PORTFOLIO_SAVING_H_
