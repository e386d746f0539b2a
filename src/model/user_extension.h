#ifndef BIX_MODEL_USER_EXTENSION_H_
#define BIX_MODEL_USER_EXTENSION_H_

#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "base/contention.h"
#include "bix/extension.h"
#include "bix/problem.h"
#include "model/tracked_pieces.h"
#include "model/traits.h"

namespace bix {

// Options::extension, for one question. Any thread may call it.
class UserExtension {
 public:
  // The graph and the problem must outlive it. Throws InputError if the
  // question cannot have an extension.
  UserExtension(const Graph& graph, const Problem& problem,
                ExtensionFactory factory);

  const std::string& name() const { return name_; }
  Traits traits() const { return traits_; }

  // With a new object, for one worker.
  TrackedPieces MakePieces() const;

  // Of a path that the verifier passes. Workers ask their own pieces instead.
  bool Accepts(std::span<const Vertex> path, Value value) const;
  // The same, for one that it has promised or has been seen to accept. Throws
  // InputError if it does not.
  void RequireAccepts(std::span<const Vertex> path, Value value) const;

  // The valid ways to read an answer: in either direction, and if it is closed,
  // from any vertex that may come first.
  std::vector<Route> Readings(Route answer) const;
  // What a list holds for an accepted answer: standard_route(), as far as the
  // extension accepts that.
  Route InStandardForm(Route answer, Value value) const;

 private:
  const Graph& graph_;
  const Problem& problem_;
  const ExtensionFactory factory_;
  mutable CountedMutex mutex_;
  mutable TrackedPieces own_ = MakePieces();
  const std::string name_ = own_.extension().name();
  const Traits traits_ = TraitsOf(own_.extension().promises());
};

// As in a message: "[4 7 9]".
std::string InBrackets(const Graph& graph, std::span<const Vertex> path);

}  // namespace bix

#endif  // BIX_MODEL_USER_EXTENSION_H_
