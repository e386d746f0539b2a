// What a Graph knows of its vertices that no solve needs: names and positions.
#include <cmath>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "bix/error.h"
#include "bix/graph.h"

namespace bix {
namespace {

bool IsPlainNumber(const std::string& name) {
  constexpr std::int64_t kExactInJson = std::int64_t{1} << 53;
  const auto number = ParseInteger(name);
  return number && *number > -kExactInJson && *number < kExactInJson &&
         std::to_string(*number) == name;
}

}  // namespace

struct Graph::Names {
  std::vector<std::string> list;
  absl::flat_hash_map<std::string_view, Vertex> index;
  bool numbered = true;
  // Of aliases: those that were given before.
  std::shared_ptr<const Names> earlier;

  static constexpr Vertex kShared = -1;

  static std::shared_ptr<Names> Of(std::vector<std::string> list,
                                   Vertex count) {
    if (std::ssize(list) != count)
      throw InputError(
          Cat("there are ", list.size(), " names for ", count, " vertices"));
    auto names = std::make_shared<Names>();
    names->list = std::move(list);
    names->index.reserve(count);
    for (Vertex v = 0; v < count; ++v) {
      const auto [place, is_new] = names->index.emplace(names->list[v], v);
      if (!is_new) place->second = kShared;
      names->numbered = names->numbered && IsPlainNumber(names->list[v]);
    }
    return names;
  }

  std::optional<Vertex> Find(std::string_view name) const {
    if (const auto found = index.find(name); found != index.end())
      return found->second;
    return earlier ? earlier->Find(name) : std::nullopt;
  }
};

std::shared_ptr<const Graph::Names> Graph::indexed(
    std::vector<std::string> names) const {
  if (names.empty()) return nullptr;
  auto table = Names::Of(std::move(names), vertex_count());
  for (Vertex v = 0; table->index.size() < table->list.size(); ++v) {
    if (table->Find(table->list[v]) == Names::kShared)
      throw InputError(Cat("two vertices are named ", Quote(table->list[v])));
  }
  return table;
}

Graph Graph::with_names(std::vector<std::string> names) && {
  names_ = indexed(std::move(names));
  return std::move(*this);
}

Graph Graph::with_aliases(std::vector<std::string> aliases) && {
  if (aliases.empty()) return std::move(*this);
  auto table = Names::Of(std::move(aliases), vertex_count());
  table->index.erase("");
  table->earlier = std::move(aliases_);
  aliases_ = std::move(table);
  return std::move(*this);
}

Graph Graph::with_positions(std::vector<Position> positions) && {
  if (std::ssize(positions) != vertex_count())
    throw InputError(Cat("there are ", positions.size(), " positions for ",
                         vertex_count(), " vertices"));
  for (const auto& [x, y] : positions) {
    if (!std::isfinite(x) || !std::isfinite(y))
      throw InputError("a position must be finite");
  }
  positions_ = std::move(positions);
  return std::move(*this);
}

std::string Graph::name(Vertex v) const {
  return names_ ? names_->list[v] : std::to_string(v);
}

bool Graph::numbered() const { return !names_ || names_->numbered; }

std::optional<Vertex> Graph::find(std::string_view name) const {
  for (const Names* names : {names_.get(), aliases_.get()}) {
    if (names == nullptr) continue;
    if (const auto v = names->Find(name); v && v != Names::kShared) return v;
  }
  if (names_) return std::nullopt;
  const auto below = [](std::string_view text, int limit) {
    const auto number = ParseInteger(Trim(text));
    return number && *number >= 0 && *number < limit
               ? std::optional(static_cast<Vertex>(*number))
               : std::nullopt;
  };
  const std::size_t comma = name.find(',');
  if (comma == std::string_view::npos) return below(name, vertex_count());
  if (!has_cells()) return std::nullopt;
  const auto row =
      below(name.substr(0, comma), vertex_count() / board_columns_);
  const auto column = below(name.substr(comma + 1), board_columns_);
  if (!row || !column) return std::nullopt;
  return *row * board_columns_ + *column;
}

Vertex Graph::at(std::string_view name) const {
  const std::optional<Vertex> v = find(name);
  if (!v && aliases_ && aliases_->Find(name))
    throw InputError(Cat("several vertices have the label ", Quote(name),
                         "; give the id of one"));
  if (!v) {
    Suggestion suggestion(name);
    for (const Names* names : {names_.get(), aliases_.get()}) {
      // One number is no likelier meant than another.
      if (names == nullptr || names->numbered) continue;
      for (const std::string& each : names->list) suggestion.Consider(each);
    }
    std::string advice = suggestion.Text();
    if (!names_ && vertex_count() > 0)
      advice = Cat("; its vertices are 0 to ", vertex_count() - 1);
    if (!names_ && has_cells())
      advice += Cat(", or 0,0 to ", vertex_count() / board_columns_ - 1, ",",
                    board_columns_ - 1);
    throw InputError(Cat("the graph has no vertex ", Quote(name), advice));
  }
  if (blocked(*v)) throw InputError(Cat("vertex ", Quote(name), " is blocked"));
  return *v;
}

}  // namespace bix
