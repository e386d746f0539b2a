#include "methods/subcubes/worker.h"

#include <utility>

#include "methods/subcubes/tuning.h"

namespace bix::subcubes {

Worker::Worker(const Context& context)
    : instance_(context.instance),
      closer_(instance_, context.rules.kernel,
              [&incumbent = context.incumbent](std::vector<Vertex> walk) {
                incumbent.Offer(std::move(walk));
              }),
      holding_(context.memory) {}

void Worker::Start(Piece piece) {
  const Family family = piece.family;
  if (!level_ || std::cmp_not_equal(level_->length(), family.length))
    level_.emplace(instance_, family.length);
  piece_ = {piece.kind, family};
  switch (piece.kind) {
    case Piece::Kind::kFamily:
      return StartMembers(*level_, family, extender());
    case Piece::Kind::kClass:
      return closer_.Start(*level_, FacetOf(*level_, family, family.first));
    case Piece::Kind::kShare:
      return closer_.Start(*level_, std::move(piece.share));
  }
}

Work Worker::Advance(Round& round) {
  // A list that grows leaves its old blocks in the heap, so it counts twice.
  holding_.Set(2 * (extender().bytes() +
                    std::ssize(facets_) * std::int64_t{sizeof(Bits)}));
  if (piece_->kind != Piece::Kind::kFamily) return closer_.Advance(round);
  Work work = {extender().Next(facets_)};
  if (!busy())
    members_ = SelectMembers(*level_, piece_->family,
                             std::exchange(facets_, {}), work.effort);
  return work;
}

std::optional<Piece> Worker::Split() {
  if (piece_->kind == Piece::Kind::kFamily) return std::nullopt;
  std::optional<Extender::Share> share = extender().Split();
  if (!share) return std::nullopt;
  return Piece{Piece::Kind::kShare, piece_->family, std::move(*share)};
}

void Worker::Finish(Workload& workload) {
  if (piece_->kind == Piece::Kind::kFamily)
    workload.Add(piece_->family, std::exchange(members_, {}));
  piece_.reset();
  if (holding_.bytes() > kBytesKept || holding_.budget().overdrawn()) {
    closer_.Clear();
    holding_.Set(0);
  }
}

Piece Worker::Abandon() {
  closer_.Clear();
  facets_ = {};
  holding_.Set(0);
  return *std::exchange(piece_, std::nullopt);
}

}  // namespace bix::subcubes
