#include "methods/best_first/open_lists.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "model/steps.h"
#include "portfolio/state.h"

namespace bix::best_first {
namespace {

struct SavedEntry {
  Value bound;
  Value priority;
  Step step;
  std::int32_t parent;
  std::int32_t side;
};

}  // namespace

void OpenLists::OpenRoots(Value bound) {
  const Branch all = AllRoots(space_.roots, bound);
  for (auto root = all.open.rbegin(); root != all.open.rend(); ++root) {
    const Node node = expander_.Restore({}, *root);
    Push({node, kNone, kForward, kNone, node.bound}, root->step.forward);
    if (bidirectional_)
      Push({node, kNone, kBackward, kNone, node.bound}, root->step.forward);
  }
}

void OpenLists::Advance() {
  if (children_.empty()) {
    ExpandBest();
  } else {
    Generate({children_.back(), expanded_, entries_[expanded_].side});
    children_.pop_back();
  }
  if (children_.empty()) entries_[expanded_].priority = kNoAnswer;
}

Value OpenLists::upper_bound() const {
  return std::max(open_.empty() ? kNoAnswer : open_.top().priority,
                  children_.empty() ? kNoAnswer : entries_[expanded_].priority);
}

std::int64_t OpenLists::bytes() const {
  return std::ssize(entries_) *
         static_cast<std::int64_t>(sizeof(Entry) + 2 * sizeof(Queued) +
                                   sizeof(int));
}

// A node that is half expanded is saved as open, and will be expanded again.
State OpenLists::Save() const {
  std::vector<SavedEntry> saved;
  saved.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    saved.push_back({entry.node.bound, entry.priority, entry.node.step,
                     entry.parent, entry.side});
  }
  return Pack(saved);
}

void OpenLists::Load(const State& saved) {
  CheckFits(entries_.empty());
  std::vector<int> root_of;
  for (const auto& [bound, priority, step, parent, side] :
       Unpack<SavedEntry>(saved)) {
    CheckFits(parent >= kNone && parent < std::ssize(entries_) &&
              (side == kForward || side == kBackward));
    Node node = {};
    if (parent == kNone) {
      CheckFits(step.forward >= 0 && step.forward < space_.roots.size());
      node.step = step;
    } else {
      Node& from = entries_[parent].node;
      if (from.depth == 0 && from.heads == Heads{}) space_.roots.Open(from);
      NodeBase moved = from;
      CheckFits(Follow(space_.instance, step, moved));
      node = tree().Child(from, step);
    }
    node.bound = bound;
    root_of.push_back(parent == kNone ? step.forward : root_of[parent]);
    Push({node, parent, static_cast<Side>(side), kNone, priority},
         root_of.back());
  }
}

void OpenLists::ExpandBest() {
  assert(!open_.empty() && children_.empty());
  expanded_ = open_.top().index;
  open_.pop();
  Entry& entry = entries_[expanded_];
  Reach(expanded_);
  if (entry.parent == kNone && !Settle(entry.node)) return;

  ++expansions_;
  expander_.set_mover(entry.side == kForward ? Mover::kForwardHead
                                             : Mover::kBackwardHead);
  expander_.Expand(entry.node, incumbent_.cutoff(), children_);
  if (children_.empty() && entry.node.phase != Phase::kMeeting)
    Offer(entry.node.length);
  std::ranges::reverse(children_);
}

void OpenLists::Push(Entry entry, int root) {
  const int index = static_cast<int>(entries_.size());
  if (bidirectional_ && entry.parent != kNone) {
    int& last = last_with_head_
                    .try_emplace(
                        {root, entry.side, entry.node.heads[entry.side]}, kNone)
                    .first->second;
    entry.same_head = std::exchange(last, index);
  }
  if (entry.priority != kNoAnswer) open_.push({entry.priority, index});
  entries_.push_back(entry);
}

// Makes the entry current, going back no further than it has to.
void OpenLists::Reach(int index) {
  std::vector<int> descent;
  for (int i = index; i != kNone; i = entries_[i].parent) {
    const int depth = entries_[i].node.depth;
    if (i != index && depth < std::ssize(current_) && current_[depth] == i)
      break;
    descent.push_back(i);
  }
  for (auto i = descent.rbegin(); i != descent.rend(); ++i) {
    Node& node = entries_[*i].node;
    current_.resize(node.depth);
    current_.push_back(*i);
    Enter(node);
  }
  tree().Tighten(entries_[index].node);
}

void OpenLists::Enter(Node& node) {
  trail_.resize(node.depth);
  trail_.push_back(node.step);
  tree().Enter(node);
}

// Takes any answer at the current node; returns whether it needs expanding.
bool OpenLists::Settle(const Node& node) {
  if (node.bound <= incumbent_.cutoff()) return false;
  const Meet meet = expander_.Meeting(node);
  Offer(meet.value);
  return !meet.final;
}

void OpenLists::Generate(Entry entry) {
  Node& node = entry.node;
  Enter(node);
  // What is cut off now will have to be cut off again when it is expanded.
  const bool tight = node.tight;
  tree().Tighten(node);
  node.tight = tight;
  if (!Settle(node) || Duplicate(entry)) return;
  const int root = trail_[0].forward;
  entry.priority = node.bound;
  if (bidirectional_) {
    const auto opposite =
        last_with_head_.find({root, 1 - entry.side, node.heads[entry.side]});
    if (opposite != last_with_head_.end()) Join(node, opposite->second);
    // A cycle's root has a length of its own, which is part of neither half.
    entry.priority =
        std::min(node.bound, RootLength() + 2 * (node.bound - node.length));
  }
  Push(entry, root);
}

// XMM joins halves within one root and from opposite sides, so a state may
// stand in only for another of the same root and side.
bool OpenLists::Duplicate(const Entry& entry) {
  if (space_.table == nullptr) return false;
  key_ = tree().Key(entry.node);
  if (key_.empty()) return false;
  if (bidirectional_)
    key_ += std::to_string(2 * trail_[0].forward + entry.side);
  return space_.table->Dominated(key_, entry.node.length);
}

// A path from the other end fits if the current node can use all of it.
void OpenLists::Join(const Node& node, int first) {
  for (int other = first; other != kNone; other = entries_[other].same_head) {
    join_effort_ += 5;
    const Value value =
        node.length + entries_[other].node.length - RootLength();
    if (value <= incumbent_.value()) continue;
    const Side side = entries_[other].side;
    const std::size_t own_steps = trail_.size();
    int i = other;
    for (; entries_[i].parent != kNone &&
           tree().Usable(entries_[i].node, entries_[i].node.heads[side]);
         i = entries_[i].parent) {
      trail_.push_back(entries_[i].node.step);
      join_effort_ += 5;
    }
    if (entries_[i].parent == kNone) {
      std::ranges::reverse(std::span(trail_).subspan(own_steps));
      Offer(value);
    }
    trail_.resize(own_steps);
  }
}

void OpenLists::Offer(Value value) {
  if (value <= incumbent_.value()) return;
  Route answer = space_.roots.Assemble(trail_);
  assert(space_.instance.ValueOf(answer) == value);
  incumbent_.Offer(std::move(answer), expansions_);
}

}  // namespace bix::best_first
