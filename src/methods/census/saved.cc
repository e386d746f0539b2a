#include "methods/census/saved.h"

#include <algorithm>
#include <cmath>

#include "portfolio/state.h"

namespace bix::census {
namespace {

State SaveScoring(const Scoring& scoring) {
  return {{"subcube", scoring.catalogue().subcube()},
          {"numbering", scoring.catalogue().numbering()},
          {"scale", scoring.scale()},
          {"multipliers", Pack(scoring.multipliers())}};
}

Scoring LoadScoring(const State& saved, Course& course) {
  const int subcube = saved.at("subcube");
  CheckFits(
      Within(subcube, 2, std::min(kMostSubcube + 1, course.cube().dimension)));
  const auto catalogue = course.CatalogueOf(subcube);
  if (saved.at("numbering") != catalogue->numbering())
    throw InputError("numbers the facets of its census in another way");
  const auto in_range = [](std::int64_t number) {
    return Within(number, -Scoring::kMostMultiplier,
                  Scoring::kMostMultiplier + 1);
  };
  const std::int64_t scale = saved.at("scale");
  auto multipliers = Unpack<std::int64_t>(saved.at("multipliers"));
  CheckFits(scale > 0 && in_range(scale) &&
            std::ranges::all_of(multipliers, in_range) &&
            multipliers.size() == catalogue->identities().size());
  return {course.cube(), catalogue, scale, std::move(multipliers)};
}

Score CheckedScore(Score score) {
  CheckFits(Within(score, 0, Score{1} << 50));
  return score;
}

void CheckPattern(Pattern pattern, const Catalogue& catalogue) {
  CheckFits(pattern <= WholeCube(catalogue.subcube()) &&
            CanOccur(pattern, catalogue.spread()));
}

}  // namespace

State SaveProof(const Proof& proof) {
  return {{"scoring", SaveScoring(proof.scoring)}, {"highest", proof.highest}};
}

Proof LoadProof(const State& saved, Course& course) {
  return {LoadScoring(saved.at("scoring"), course),
          CheckedScore(saved.at("highest"))};
}

State SaveStanding(const Course::Standing& standing) {
  return {{"sharpness", standing.sharpness},
          {"proved_at", standing.proved_at},
          {"highest", standing.highest},
          {"pool", Pack(standing.pool)},
          {"mendings", standing.mendings}};
}

Course::Standing LoadStanding(const State& saved, const Catalogue& catalogue) {
  Course::Standing standing = {
      saved.at("sharpness"), saved.at("proved_at"), saved.at("highest"),
      Unpack<Pattern>(saved.at("pool")), saved.at("mendings")};
  CheckFits(standing.sharpness > 0);
  for (const Pattern pattern : standing.pool) CheckPattern(pattern, catalogue);
  return standing;
}

State SavePass(const Sweep& sweep) {
  return {{"scoring", SaveScoring(sweep.scoring())},
          {"least", sweep.sought().least},
          {"haste", sweep.sought().haste}};
}

Pass LoadPass(const State& saved, Course& course) {
  return {LoadScoring(saved.at("scoring"), course),
          {CheckedScore(saved.at("least")), CheckedScore(saved.at("haste"))}};
}

State SaveHaul(const Haul& haul) {
  return {{"places", Pack(haul.places)}, {"finds", Pack(haul.finds)}};
}

Haul LoadHaul(const State& saved, const Catalogue& catalogue) {
  Haul haul = {Unpack<std::uint16_t>(saved.at("places")),
               Unpack<Find>(saved.at("finds"))};
  for (const int place : haul.places) CheckFits(place < catalogue.size());
  for (const auto [pattern, score] : haul.finds) {
    CheckPattern(pattern, catalogue);
    CheckedScore(score);
  }
  return haul;
}

}  // namespace bix::census
