#include <gmock/gmock.h>

#include "bix/bix.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(Dot, StatementsOfEveryKind) {
  EXPECT_EQ(Read("# 1 \"x\"\n/* a\n */ DiGraph G { rankdir=LR; graph [a=b]\n "
                 "a->b->c // d\n}"),
            "dot: a>b b>c");
  EXPECT_EQ(Read("graph { {a b} -- subgraph s {c; d -- e} }"),
            "dot: a-c a-d a-e b-c b-d b-e d-e");
  EXPECT_EQ(Read("digraph { subgraph s {a} subgraph s {b} -> c; x, y -> z:p:n "
                 "[shape=record] }"),
            "dot: a>c b>c x>z y>z");
  EXPECT_EQ(Read("graph { \"a \\\"b\\\"\" + \"\\\nc\" -- <<i>d</i>>; -1.5--é; "
                 "\"node\" -- 2 }"),
            "dot: -1.5-é 2-node <i>d</i>-a \"b\"c");
  EXPECT_EQ(Read("digraph { main.c -> v1.0 }"), "dot: main.c>v1.0");
  EXPECT_EQ(
      Read("graph { subgraph s { edge [weight=5] } subgraph s { a--b } }"),
      "dot: a-b:5");
  EXPECT_EQ(Read("graph { 0 [name=x]; 1 [name=y]; 0 -- 1 }"), "dot: x-y");
}

TEST(Dot, WeightsHaveDefaultsInScopes) {
  EXPECT_EQ(Read("graph { a--b; edge [weight=2] b--c; { edge [weight=3] c--d } "
                 "d--e; e--f [color=3][weight=1e-1] }"),
            "dot: a-b:1 b-c:2 c-d:3 d-e:2 e-f:0.1");
  EXPECT_EQ(Read("strict graph { a--b [weight=5]; edge [weight=9] b--a; b--c; "
                 "c--b [weight=2] }"),
            "dot: a-b:5 b-c:2");
  EXPECT_THAT(Read("graph { a--b [label=7] }"),
              HasSubstr("'label' are not used"));
  EXPECT_EQ(Read("graph { a--b [label=7] }", {.weight = "label"}),
            "dot: a-b:7");
  EXPECT_THAT(Read("graph { a--b [label=7] b--c }", {.weight = "label"}),
              HasSubstr("this edge has no weight"));
  const Graph graph =
      read_graph(
          {"f", R"(graph { node [w=4] a [pos="1,2!"] b [w=1, pos="0,0"] })"},
          {.vertex_weight = "w"})
          .graph;
  EXPECT_EQ(graph.vertex_weight(0), 4);
  EXPECT_EQ(graph.vertex_weight(1), 1);
  EXPECT_EQ(graph.positions()[0].y, 2);
}

TEST(Dot, AnEdgeGoesWhereItsArrowheadsPoint) {
  EXPECT_EQ(Read("digraph { a->b [dir=both]; c->b [dir=none] }"),
            "dot: a-b b-c");
  EXPECT_EQ(Read("digraph { edge [dir=back] a->b; b->c [dir=forward] }"),
            "dot: b>a b>c");
  EXPECT_EQ(Read("graph { a--b [dir=forward]; b--c }"), "dot: a>b b>c c>b");
}

TEST(Dot, EdgesOfOneKeyAreOne) {
  const Graph graph =
      read_graph({"f",
                  "graph { c--a; a--b [key=x, weight=9]; a--b [key=y]; a--c; "
                  "b--a [key=x, weight=2] }"},
                 {.multigraph = true})
          .graph;
  using testing::Field;
  EXPECT_THAT(*graph.links(), testing::ElementsAre(
                                  Field(&Link::u, 0), Field(&Link::weight, 2),
                                  Field(&Link::weight, 1), Field(&Link::v, 0)));
}

TEST(Dot, AReopenedSubgraphKeepsOnlyItsOwnDefaults) {
  EXPECT_EQ(Read("graph { edge [weight=1] subgraph s {a--b} edge [weight=5] "
                 "subgraph s {b--c} }"),
            "dot: a-b:1 b-c:5");
  EXPECT_EQ(Read("graph { subgraph s {a} subgraph t { subgraph s {b} -- c } }"),
            "dot: b-c");
}

// Otherwise the negative weight would be met first.
TEST(Dot, EdgesBetweenSetsAreCountedBeforeAnyIsMade) {
  std::string set = "{";
  for (int v = 0; v < 4000; ++v) set += " " + std::to_string(v);
  const std::string statement = set + "} -- " + set + "} [weight=-1]\n";
  EXPECT_THAT(Read("graph {" + statement + statement + "}"),
              RefusedFor("f:2: the graph has more than the limit"));
}

TEST(Dot, FaultsGiveTheLine) {
  EXPECT_THAT(Read("graph {\n a -> b }"),
              HasSubstr("f:2: not valid DOT: expected '--'"));
  EXPECT_THAT(Read("graph {\n a-b -- c }"), HasSubstr("f:2: not valid DOT"));
  EXPECT_THAT(Read("graph { a -- b"), HasSubstr("the end of the file"));
  EXPECT_THAT(Read("graph { a -- \"b }"), HasSubstr("never closed"));
  EXPECT_THAT(Read("graph " + std::string(100'000, '{')),
              HasSubstr("nest deeper"));
  EXPECT_THAT(Read("graph { a--b }\ngraph { c--d }"),
              RefusedFor("f:2: a second graph"));
  EXPECT_THAT(Read("digraph { a->b [dir=up] }"), RefusedFor("not 'up'"));
  EXPECT_THAT(Read("graph { GO:1 -- GO:2 }"), RefusedFor("port", "--format"));
  EXPECT_EQ(Read("graph { a:out -- b:in }", {.format = "dot"}), "dot: a-b");
  EXPECT_EQ(Read("graph a {}\na b {}"), "edges: a-b a-graph");
}

}  // namespace
}  // namespace bix
