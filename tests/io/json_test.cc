#include <gmock/gmock.h>

#include "bix/bix.h"
#include "support/reading.h"

namespace bix {
namespace {

TEST(GraphsInJson, D3GivesAnEndByItsPlaceOrItsName) {
  for (const char* nodes : {R"({"name":"a"},{"name":"b"})",
                            R"({"id":"a"},{"id":"b"})", R"("a","b")"}) {
    for (const char* link :
         {R"("source":1,"target":0)", R"("source":"b","target":"a")"})
      EXPECT_EQ(Read(std::string(R"({"nodes":[)") + nodes + R"(],"links":[{)" +
                         link + "}]}",
                     {.directed = true}),
                "node-link: b>a")
          << nodes << link;
  }
  EXPECT_THAT(
      Read(
          R"({"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]})"),
      RefusedFor("'0', which is not a listed vertex"));
}

TEST(GraphsInJson, CytoscapeHasTwoListsOrOne) {
  const std::string nodes = R"({"data":{"id":"a"}},{"data":{"id":"b"}})";
  const std::string edge =
      R"({"data":{"id":"e","source":"a","target":"b","weight":2}})";
  const std::string two =
      R"({"nodes":[)" + nodes + R"(],"edges":[)" + edge + "]}";
  const std::string one = "[" + edge + "," + nodes + "]";
  for (const std::string& elements : {two, one}) {
    EXPECT_EQ(Read(elements), "node-link: a-b:2");
    EXPECT_EQ(
        Read(R"({"data":[],"directed":true,"elements":)" + elements + "}"),
        "node-link: a>b:2");
  }
}

TEST(GraphsInJson, AnObjectOfListsHasEachVertexsNeighbours) {
  EXPECT_EQ(Read(R"({"1": [2], "2": [1, "x"], "x": [2]})"),
            "node-link: 1-2 2-x");
  EXPECT_EQ(Read(R"({"a": ["b", "c"], "b": []})", {.directed = true}),
            "node-link: a>b a>c");
  for (const char* text :
       {R"({"a": [["b", 3]]})", R"({"a": {"b": 3}})", R"({"a": "b"})",
        R"({"source": [1, 2], "target": [2, 3]})", R"({"nodes": [1, 2]})"})
    EXPECT_THAT(Read(text, {.directed = true}), RefusedFor("a graph in JSON"))
        << text;
}

TEST(GraphsInJson, NetworkxsDirectedOutranksAttributes) {
  EXPECT_EQ(
      Read(
          R"({"directed":false,"graph":{"type":"directed"},"nodes":[{"id":1},{"id":2}],"edges":[{"source":1,"target":2,"type":"directed"}]})"),
      "node-link: 1-2");
}

}  // namespace
}  // namespace bix
