// Reading loops, repeats, costs and vertex weights.
#include <gmock/gmock.h>

#include "base/text.h"
#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::HasSubstr;

// The links in order, as in "a-b:2/3 b>b:1/1" with weight and cost; any vertex
// weights, as in "a=5"; and any warnings.
std::string Described(const LoadedGraph& loaded) {
  const Graph& graph = loaded.graph;
  std::string text;
  const auto links = graph.links();
  for (const auto& [u, v, weight, cost, directed] : *links)
    text +=
        Cat(graph.name(u), directed ? ">" : "-", graph.name(v), ":",
            format_weight(graph, weight), "/", format_cost(graph, cost), " ");
  for (Vertex v = 0; graph.has_vertex_weights() && v < graph.vertex_count();
       ++v)
    text += Cat(graph.name(v), "=",
                format_weight(graph, graph.vertex_weight(v)), " ");
  for (const std::string& warning : loaded.warnings)
    text += Cat("! ", warning, " ");
  return std::string(Trim(text));
}

std::string Links(const std::string& text, ReadOptions options = {},
                  const std::string& vertex_weights = "") {
  options.multigraph = true;
  try {
    const LoadedGraph loaded = read_graph({"f", text}, options);
    return Described(
        vertex_weights.empty()
            ? loaded
            : load_vertex_weights({"w", vertex_weights}, loaded, options));
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Multigraphs, KeepEveryRowInOrder) {
  EXPECT_EQ(Links("b a 2\na a 0.5\nb a 1"), "b-a:2/2 a-a:0.5/0.5 b-a:1/1");
  EXPECT_EQ(Links("a b\nb a\nb c"), "a-b:1/1 b-a:1/1 b-c:1/1");
  EXPECT_EQ(Links("a b\nb a", {.directed = true}), "a>b:1/1 b>a:1/1");
  EXPECT_EQ(Links("a -> b\nb -- c"), "a>b:1/1 b-c:1/1");
  const Graph graph =
      read_graph({"f", "a b 2\na a 5\na b 3"}, {.multigraph = true}).graph;
  EXPECT_EQ(graph.edge_count(), 1);
  EXPECT_EQ(graph.weight(0, 1), 3);
}

TEST(Multigraphs, RowsBothWaysAreOneEdgeOrTwoArcsAsAsked) {
  for (const char* text : {"a b\nb a\nb c\nc b", "a b 1\nb a 9\nb c 1",
                           "a b 2\nb a 2\nb c 3\nc b 3\nc d 4"})
    EXPECT_THAT(Links(text), RefusedFor("--directed", "--undirected")) << text;
  EXPECT_EQ(Links("a b 2\nb a 2\na b 5\nb a 5\nb c 3", {.undirected = true}),
            "a-b:2/2 a-b:5/5 b-c:3/3");
  EXPECT_EQ(Links("a b 0.3\nb a 0.30000000000000004", {.undirected = true}),
            "a-b:0.3/0.3");
}

TEST(Multigraphs, TheOnlyNumbersAreCalledWeightInEveryFormat) {
  for (const char* text :
       {"1 2 7", "from,to,toll\n1,2,7", "1 -- 2 7", "(1, 2, 7)",
        "p edge 2 1\ne 1 2 7", "graph { 1 -- 2 [weight=7] }",
        "graph { 1 -- 2 [toll=7] }", "1 2 {'toll': 7}",
        "*Vertices 2\n*Edges\n1 2 7", ",1,2\n1,0,7\n2,7,0",
        "%%MatrixMarket matrix array real symmetric\n2 2\n0\n7\n0"}) {
    EXPECT_THAT(Links(text, {.cost = "weight"}), testing::EndsWith(":1/7"))
        << text;
    EXPECT_THAT(Links(text, {.weight = "km"}), RefusedFor("'km'")) << text;
  }
}

TEST(Multigraphs, AnEdgeThatAFormatListsFromBothEndsIsOne) {
  EXPECT_EQ(Links("0 2 0\n2 7 3\n0 3 0", {.format = "matrix"}),
            "0-1:2/2 1-1:7/7 1-2:3/3");
  EXPECT_EQ(Links("0 1\n1 0", {.format = "matrix", .directed = true}),
            "0>1:1/1 1>0:1/1");
  EXPECT_EQ(Links("a: b c\nb: a\nc: a"), "a-b:1/1 a-c:1/1");
  EXPECT_EQ(Links("3 2\n2\n1 3\n2", {.format = "metis"}), "1-2:1/1 2-3:1/1");
  EXPECT_EQ(Links("p edge 2 1\ne 1 2\ne 2 1"), "1-2:1/1");
  EXPECT_EQ(Links("p edge 2 2\ne 1 2\ne 2 1"), "1-2:1/1");
  EXPECT_EQ(Links("a: b b\nb: a"), "a>b:1/1 a>b:1/1 b>a:1/1");
  EXPECT_EQ(Links("p sp 2 3\na 1 2 4\na 2 1 4\na 2 1 5", {.undirected = true}),
            "1-2:4/4 2-1:5/5");
}

TEST(Multigraphs, CostsAreNotTakenForWeights) {
  EXPECT_EQ(Links("u,v,length\na,b,2.5", {.cost = "length"}), "a-b:1/2.5");
  EXPECT_EQ(Links("u,v,cost,value\na,b,2.5,7", {.cost = "cost"}), "a-b:7/2.5");
  EXPECT_EQ(Links("a b 3 4\nb c 5 6", {.cost = "3"}), "a-b:4/3 b-c:6/5");
  EXPECT_EQ(Links("a b 3 4\nb c 5 6", {.cost = "4"}), "a-b:3/4 b-c:5/6");
  EXPECT_EQ(Links("a b {'weight': 2, 't': 3}", {.cost = "t"}), "a-b:2/3");
  EXPECT_EQ(Links("a b {'weight': 2}", {.cost = "weight"}), "a-b:1/2");
  EXPECT_EQ(Links("u;v;t\na;b;1,5", {.unweighted = true, .cost = "t"}),
            "a-b:1/1.5");
  EXPECT_THAT(Links("u,v,w\na,b,1", {.cost = "t"}), HasSubstr("no column 't'"));
  EXPECT_THAT(Links("a b {'w': 1}", {.cost = "t"}),
              HasSubstr("no edge has the attribute 't'; --cost can name 'w'"));
  EXPECT_THAT(Links("a b {'t': 1}\nb c {}", {.cost = "t"}),
              HasSubstr("f:2: this edge has no 't'"));
  EXPECT_THAT(Links("u,v,t\na,b,-1", {.cost = "t"}),
              HasSubstr("the cost '-1' is negative"));
  EXPECT_THAT(ErrorOf([] { load_graph("grid:2x2", {.cost = "t"}); }),
              HasSubstr("attribute 't'"));
}

TEST(VertexWeights, ComeFromAnAttributeOrAreReported) {
  for (
      const char* text :
      {R"(<graphml><key id="k" for="node" attr.name="weight"><default>2</default></key><graph><node id="1"><data key="k">0.5</data></node><node id="2"/><edge source="1" target="2"/></graph></graphml>)",
       "graph [ node [ id 1 weight 0.5 ] node [ id 2 weight 2 ] edge [ source "
       "1 target 2 ] ]",
       R"({"nodes": [{"id": 1, "weight": 0.5}, {"id": 2, "weight": 2}], "links": [{"source": 1, "target": 2}]})",
       "p edge 2 1\nn 1 0.5\nn 2 2\ne 1 2"}) {
    EXPECT_EQ(Links(text, {.vertex_weight = "weight"}), "1-2:0/1 1=0.5 2=2");
    EXPECT_THAT(
        Links(text),
        HasSubstr("! the numbers in the vertices' 'weight' are not used"));
    EXPECT_THAT(Links(text, {.vertex_weight = "prize"}),
                HasSubstr("no vertex has the attribute 'prize'"));
    EXPECT_EQ(Links(text, {}, "1 3\n2 4"), "1-2:0/1 1=3 2=4");
  }
  EXPECT_EQ(Links("2 1 11\n5 2 9\n6 1 9",
                  {.format = "metis", .vertex_weight = "weight"}),
            "1-2:9/9 1=5 2=6");
}

TEST(VertexWeights, ComeFromAFile) {
  EXPECT_EQ(Links("a b 1.5", {}, "vertex,prize\na,0.25\nb,3"),
            "a-b:1.5/1.5 a=0.25 b=3");
  EXPECT_EQ(load_vertex_weights({"w", "0,0 1\n1,0 7"}, load_graph("grid:2x2"))
                .graph.vertex_weight(2),
            7);
  EXPECT_EQ(Links("a b", {}, "a 1"), "a-b:0/1 a=1 b=0");
  EXPECT_THAT(Links("a b", {}, "a 1\nc 2"),
              HasSubstr("w:2: the graph has no vertex 'c'"));
  EXPECT_THAT(Links("a b", {}, "a 1\na 2"), HasSubstr("already has a weight"));
  EXPECT_THAT(Links("a b", {}, "a -1"), HasSubstr("is negative"));
  EXPECT_THAT(Links("a b", {}, "a 1 2"), HasSubstr("--vertex-weight NAME"));
  EXPECT_THAT(Links("a b", {}, "a 1\nb"), HasSubstr("a vertex and its weight"));
  EXPECT_THAT(Links("a b", {}, "# nothing"), HasSubstr("no weights"));
  EXPECT_THAT(Links("a b 1e17", {}, "a 0.25\nb 1"),
              HasSubstr("a=0.3 b=1 ! the weights are rounded to 1 decimals"));
}

TEST(VertexWeights, ComeFromAnyTableThatWouldDoForEdges) {
  for (const char* table :
       {"name,score,remarks\n1,2.5,good\n2,1,", "Prizes\n\nid;pts\n1;2,5\n2;1",
        ",node,days\n0,1,2.5\n1,2,1", ",0\n1,2.5\n2,1",
        "weight\tage\tvertex\n2.5\t70\t1\n1\t80\t2",
        "\"node\" \"fun\"\n\"1\" \"2\" 1\n\"2\" \"1\" 2.5"})
    EXPECT_EQ(Links("1 2", {}, table), "1-2:0/1 1=2.5 2=1") << table;
  EXPECT_EQ(Links("a b", {.vertex_weight_column = "y"}, "v,x,y\na,1,2\nb,3,4"),
            "a-b:0/1 a=2 b=4");
  EXPECT_THAT(Links("a b", {}, "a\t1,250"), HasSubstr("--decimal-comma"));
  EXPECT_THAT(Links("a b", {}, "a lots\nb 1"), HasSubstr("'lots' is not a"));
}

TEST(Budgets, AreRoundedDownToTheCosts) {
  const Graph graph = read_graph({"f", "u,v,t\na,b,0.5"}, {.cost = "t"}).graph;
  EXPECT_EQ(parse_budget(graph, "1.99"), 19);
  EXPECT_EQ(parse_budget(graph, "-1"), std::nullopt);
  const Graph rounded =
      read_graph({"f", "a b 0.6666666666666666\nb c 500"}, {.multigraph = true})
          .graph;
  EXPECT_EQ(parse_budget(rounded, "0.6666666666666666"),
            rounded.links()->at(0).cost);
}

}  // namespace
}  // namespace bix
