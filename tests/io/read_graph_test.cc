#include <gmock/gmock.h>

#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(EdgeList, AsPeopleSaveIt) {
  using namespace std::string_literals;
  for (const std::string& text :
       {"1 2\n2 3\n"s, "1\t2\r\n2\t3"s, "1,2\r2,3\r"s,
        "\xEF\xBB\xBF 1 ; 2 \n\n2;3;;\n;;\n"s, "1|2\n2|3"s,
        "\xFF\xFE"
        "1\0 \0002\0\n\0002\0 \0003\0"s,
        "# a, b; c\n1 2 # note\n% more\n2 3\n"s, "1 2 {}\n2 3 {}\n"s,
        "\"1\",\"2\"\n\"2\",\"3\""s, "SOURCE,Target\n1,2\n2,3"s,

        "u v\n1 2\n2 3"s,

        "sep=;\n1;2\n2;3"s, "Id,Target,Source,Label\n7,2,1,x\n8,3,2,y"s,
        "1, 2\n2, 3\n"s, "1 2 # a, b\n2 3 # c, d"s, "1 2\n2\t3"s}) {
    EXPECT_EQ(Read(text), "edges: 1-2 2-3") << text;
  }
}

TEST(EdgeList, ATitleIsSkippedUnlessItCouldBePartOfTheGraph) {
  for (const char* text :
       {"My small graph\n\nfrom;to\n1;2\n2;3", "Roads of the north\n1 2\n2 3",
        "Roads\n1,2\n2,3", "Roads,,\nleft,right,\n1,2,\n2,3,",
        "My report\t\t\n\t\t\n1\t2\n2\t3"}) {
    EXPECT_EQ(Read(text), "edges: 1-2 2-3") << text;
  }
  EXPECT_THAT(Read("New York Rome 2\na b 3"), RefusedFor("--no-header"));
  for (const char* text : {"Rome\na b\nb c", "New York Boston\na b\nb c"}) {
    EXPECT_THAT(Read(text), RefusedFor("f:1: ", "--header")) << text;
    EXPECT_EQ(Read(text, {.header = true}), "edges: a-b b-c") << text;
  }
}

TEST(EdgeList, IndentationIsNoColumn) {
  for (const char* text :
       {"\t1\t2\n\t2\t3", "\t1\t2\n2\t3", "1\t2\n\t\t2\t3", ",1,2\n,2,3",
        "\tfrom\tto\n\t1\t2\n\t2\t3", "\t1 2\n\t2 3"})
    EXPECT_EQ(Read(text), "edges: 1-2 2-3") << text;
  EXPECT_THAT(Read("1\t2\t5\n\t3\t6"), HasSubstr("f:2: a vertex has no name"));
  EXPECT_THAT(Read("1,2\n,3,6"), HasSubstr("f:2: a vertex has no name"));
  EXPECT_THAT(Read(",2,5\n2,3,6"), RefusedFor("--header"));
}

TEST(EdgeList, ExtraFieldsAreRefusedUntilTheEndsAreNamed) {
  for (const char* text : {"1 2 -1 77", "1 2 x"}) {
    EXPECT_THAT(Read(text, {.unweighted = true}),
                RefusedFor("f:1: ", "--columns"))
        << text;
    EXPECT_EQ(
        Read(text,
             {.unweighted = true, .source_column = "1", .target_column = "2"}),
        "edges: 1-2")
        << text;
  }
}

TEST(Advice, NeverLeadsToAnotherGraph) {
  EXPECT_THAT(Read("#x,#y"), testing::EndsWith("use --no-comments"));
  EXPECT_THAT(Read("a b\nb c", {}, "f.graph"),
              testing::EndsWith("if each row is an edge, use --format edges"));
  for (const char* text : {"1 2 3\n2 4 -1\n3 1 4", "a likes b\nb likes c",
                           "Rome Pisa\nNew York Los Angeles",
                           "# a\nb 1\n# b\nc 2", "p edge 3 2\ne 1 2"})
    EXPECT_THAT(Read(text), testing::AllOf(testing::StartsWith("f:"),
                                           testing::Not(HasSubstr(" --"))))
        << text;
}

TEST(EdgeList, NamesStayText) {
  EXPECT_EQ(Read("007 7\n7 1e3"), "edges: 007-7 1e3-7");
  EXPECT_EQ(Read("New York,\"Paris, \"\"TX\"\"\"\nNew York,Rome"),
            "edges: New York-Paris, \"TX\" New York-Rome");
  EXPECT_EQ(Read("\"a b\" c\nc d"), "edges: a b-c c-d");
  EXPECT_EQ(Read("K\xF6ln \x80\n", {.encoding = "windows-1252"}),
            "edges: Köln-€");
  EXPECT_EQ(Read("0,0 0,1\n0,1 1,1"), "edges: 0,0-0,1 0,1-1,1");
  EXPECT_EQ(Read("a|b c\nd a|b"), "edges: a|b-c a|b-d");
  EXPECT_EQ(Read("a;b c {}"), "edges: a;b-c");
  EXPECT_EQ(Read("New York,Rome\nNew Delhi,Rome"),
            "edges: New Delhi-Rome New York-Rome");
  EXPECT_EQ(Read("s 1\n1 2"), "edges: 1-2 1-s");
  EXPECT_EQ(Read("a b\nc d"), "edges: a-b c-d");
}

TEST(EdgeList, WeightsAreExact) {
  for (const char* text :
       {"a b 0.1\nb c 1250", "a;b;0,1\nb;c;1.250,0", "a\tb\t0,1\nb\tc\t1250",
        "a b 0,1\nb c 1250", "a,b,1.0e-1\nb,c,\"1,250\"",
        "from,to,cost\na,b,.10\nb,c,+1.25E3",
        "a b {'c': 'x y', 'weight': 0.1}\nb c {'weight': np.float64(1250.0)}",
        "Weight;Source;Target\n0.1;a;b\n1250;b;c"}) {
    EXPECT_EQ(Read(text), "edges: a-b:0.1 b-c:1250") << text;
  }
  const Graph graph =
      read_graph({"f", "a b 0.1\nb c 0.2\nc d 9007199254740993"}).graph;
  EXPECT_THAT(to_json(graph, solve(graph, {})),
              HasSubstr("\"weight\": 9007199254740993.3,"));
}

TEST(EdgeList, DoubtNamesTheFlagThatSettlesIt) {
  EXPECT_THAT(
      Read("source target\ntarget x"),
      HasSubstr("f:1: this row could be a header or an edge; use --header"));
  EXPECT_EQ(Read("source target\ntarget x", {.header = true}),
            "edges: target-x");
  EXPECT_EQ(Read("source target\ntarget x", {.header = false}),
            "edges: source-target target-x");
  EXPECT_THAT(Read("a\tb\t1,250"), HasSubstr("--decimal-comma"));
  EXPECT_EQ(Read("a\tb\t1,250", {.decimal_comma = true}), "edges: a-b:1.25");
  EXPECT_EQ(Read("a\tb\t1,250", {.decimal_comma = false}), "edges: a-b:1250");
  EXPECT_THAT(Read("4 4\n2 4\n1 3\n2 4\n1 3\n"), HasSubstr("--format metis"));
}

TEST(EdgeList, ErrorsGiveTheLine) {
  EXPECT_THAT(Read("1 2 3\n\n2 3 -1"),
              HasSubstr("f:3: the weight '-1' is negative"));
  EXPECT_THAT(Read("1 2 x\n2 3 1"),
              HasSubstr("f:1: the weight 'x' is not a number"));
  EXPECT_THAT(Read("a b x\nb c 1"), HasSubstr("f:1: the weight 'x'"));
  EXPECT_THAT(Read("1 2 3\n2 3"), HasSubstr("f:2: this edge has no weight"));
  EXPECT_THAT(Read("1 2\n3\n4 5"), HasSubstr("f:2: an edge needs two"));
  EXPECT_THAT(Read("a,b\n#N/A,c"),
              HasSubstr("f:2: this row begins with a spreadsheet error"));
  EXPECT_THAT(Read("1 2 3 4"), HasSubstr("f:1: this row has 4 fields"));
  EXPECT_THAT(Read("a,b\n\"c,d"), HasSubstr("f:2: a quote"));
  EXPECT_THAT(Read("1 2 1\n2 3 1e25"),
              HasSubstr("f:2: this weight is too large"));
  EXPECT_THAT(Read(" \n"), HasSubstr("empty"));
}

TEST(ReadGraph, ATableInMemoryIsReadAsAFileIs) {
  const auto read = [](const Column& weights, Vertex last = 2) {
    return Edges(make_graph({3, {0, 1}, {1, last}, weights}).graph);
  };
  EXPECT_EQ(read(std::vector{0.1, 1e3}), "0-1:0.1 1-2:1000");
  EXPECT_EQ(read(std::vector{0.1F, 2.0F}), "0-1:0.1 1-2:2");
  EXPECT_EQ(read(std::vector<std::int64_t>{9007199254740993, 0}),
            "0-1:9007199254740993 1-2:0");
  EXPECT_EQ(read({}), "0-1 1-2");
  EXPECT_THAT(ErrorOf([&] {
                read(std::vector{1.0, std::nan("")});
              }),
              HasSubstr("edges:2: the weight 'nan' is not a number"));
  EXPECT_THAT(ErrorOf([&] { read(std::vector{1.0}); }),
              HasSubstr("1 weights, and not 2"));
  EXPECT_THAT(ErrorOf([&] { read({}, 3); }), HasSubstr("no vertex 3"));
  EXPECT_EQ(weigh_vertices(make_graph({2}), std::vector{0.5, 2.0})
                .graph.vertex_weight(1),
            20);
}

TEST(ReadGraph, CountsWhatItDrops) {
  const LoadedGraph edges = read_graph({"f", "a b\nb a\na b\nc c\n"});
  EXPECT_EQ(edges.repeats_dropped, 2);
  EXPECT_EQ(edges.loops_dropped, 1);
  EXPECT_EQ(read_graph({"f", "p sp 2 2\na 1 2 5\na 2 1 5"}).repeats_dropped, 0);
}

TEST(ReadGraph, AFileThatSaysItIsDirectedNeedsNoFlag) {
  const std::string one_way = "p sp 3 3\na 1 2 5\na 2 1 5\na 3 2 1";
  EXPECT_EQ(Read(one_way), "dimacs: 1>2:5 2>1:5 3>2:1");
  EXPECT_EQ(Read(one_way, {.undirected = true}), "dimacs: 1-2:5 2-3:1");
  EXPECT_EQ(Read("p sp 2 2\na 1 2 5\na 2 1 6"), "dimacs: 1>2:5 2>1:6");
  EXPECT_EQ(Read("from,to,directed\na,b,1\nb,c,0"), "edges: a>b b>c c>b");
  EXPECT_EQ(
      Read(
          R"({"graph":{"directed":true},"nodes":[{"id":1},{"id":2}],"edges":[{"source":1,"target":2}]})"),
      "node-link: 1>2");
  EXPECT_EQ(Read("Source,Target,Type\na,b,Directed\nb,c,Undirected"),
            "edges: a>b b>c c>b");
  EXPECT_EQ(
      Read("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n3 1"),
      "matrix-market: 1>2 3>1");
  EXPECT_EQ(
      Read(
          R"({"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}],"directed":true})"),
      "node-link: 1>2");
  EXPECT_EQ(Read("<graphml><graph edgedefault='directed'><node id='a'/><node "
                 "id='b'/><edge source='a' target='b'/></graph></graphml>"),
            "graphml: a>b");
}

TEST(ReadGraph, RowsAreArcsIfAsked) {
  EXPECT_EQ(Read("b a\nb c\nb a", {.directed = true}), "edges: b>a b>c");
  EXPECT_EQ(Read("b a\na b", {.directed = true}), "edges: a-b");
  EXPECT_THAT(Read("3 1\n2\n\n1\n", {.format = "metis"}),
              HasSubstr("the arc from 1 to 2 has no reverse"));
}

TEST(Flags, DirectedIsObeyedOrRefused) {
  for (const char* text :
       {"p edge 2 1\ne 2 1", "2 -- 1", "graph { 2 -- 1 }", "[(2, 1)]",
        "*Vertices 2\n*Edges\n2 1",
        R"({"nodes":[{"id":1},{"id":2}],"links":[{"source":2,"target":1}]})",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ]",
        "<graphml><graph><node id='1'/><node id='2'/><edge source='2' "
        "target='1'/></graph></graphml>",
        "<gexf><graph><nodes><node id='1'/><node id='2'/></nodes><edges><edge "
        "source='2' target='1'/></edges></graph></gexf>"})
    EXPECT_THAT(Read(text, {.directed = true}), testing::EndsWith(": 2>1"))
        << text;
  EXPECT_EQ(Read("a -> b\nb -- c", {.directed = true}), "arrows: a>b b>c c>b");
  for (const char* text :
       {"A_", "..\n..",
        "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1"})
    EXPECT_THAT(Read(text, {.directed = true}), RefusedFor("--directed"))
        << text;
}

TEST(Flags, ThatAFormatHasNoUseForAreRefused) {
  for (const auto& [options, flag] :
       {std::pair<ReadOptions, const char*>({.header = true}, "--header"),
        {{.decimal_comma = true}, "--decimal-comma"},
        {{.comments = false}, "--no-comments"},
        {{.source_column = "1", .target_column = "2"}, "--columns"}})
    EXPECT_THAT(Read("graph { a -- b }", options), RefusedFor(flag, "dot"));
  EXPECT_EQ(Read("graph { a -- b }", {.header = true, .side_files = true}),
            "dot: a-b");
  EXPECT_THAT(Read(",a,b\na,0,1\nb,1,0", {.header = false}),
              RefusedFor("--no-header"));
}

TEST(ReadGraph, SaysWhetherItsEdgesWereArcs) {
  const auto paired = [](const char* text, const ReadOptions& options = {}) {
    return read_graph({"f", text}, options).arcs_paired;
  };
  EXPECT_TRUE(paired("a -> b\nb -> a"));
  EXPECT_TRUE(paired("0 1\n1 0", {.format = "matrix", .directed = true}));
  EXPECT_FALSE(paired("0 1\n1 0", {.format = "matrix"}));
  EXPECT_FALSE(paired("a -> b\nb -> a", {.undirected = true}));
  EXPECT_FALSE(paired("digraph { a -> b [dir=both] }"));
}

TEST(ReadGraph, HeadersAreCheckedAndNeverTrusted) {
  EXPECT_THAT(Read("p edge 3 2\ne 1 2"),
              HasSubstr("f:1: the header says 2 edges, but the file has 1"));
  EXPECT_THAT(Read("p edge 3 1\ne 1 4"),
              HasSubstr("f:2: '4' is not a vertex from 1 to 3"));
  EXPECT_THAT(Read("p edge 99999999999 1\ne 1 2"), HasSubstr("limit"));
  EXPECT_THAT(Read("3 2\n2\n1", {}, "f.graph"),
              HasSubstr("the header says 3 vertices"));
  EXPECT_THAT(
      Read("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 9\n2 1"),
      HasSubstr("says 9 entries"));
  EXPECT_THAT(Read("type octile\nheight 9\nwidth 2\nmap\n.."),
              HasSubstr("says 9 rows"));
  EXPECT_THAT(Read(":~~~~~~~~"), HasSubstr("limit"));
  EXPECT_THAT(Read("{\"a\":" + std::string(100'000, '[')),
              HasSubstr("nests deeper"));
}

TEST(ReadGraph, CornersOfEachSpecification) {
  EXPECT_EQ(Read("% c\n4 1 011 2\n7 8 3 5\n1 1\n9 9 1 5\n0 0",
                 {.vertex_weight = "weight"}),
            "metis: 1-3:5");
  EXPECT_EQ(Read("3 1\n\n3\n2\n"), "metis: 2-3");
  EXPECT_EQ(Read("%%MatrixMarket matrix array real symmetric\n3 "
                 "3\n-1\n2.5\n0\n0\n4\n0"),
            "matrix-market: 1-2:2.5 2-3:4");
  // The examples in nauty's formats.txt.
  EXPECT_EQ(Read("DQc"), "graph6: 0-2 0-4 1-3 3-4");
  EXPECT_EQ(Read(">>sparse6<<:Fa@x^\n"), "sparse6: 0-1 0-2 1-2 5-6");
  EXPECT_THAT(Read("DQc\nDQc"),
              HasSubstr("f:2: the file holds more than one graph"));
  EXPECT_EQ(Read("###\n..#\n#.S"), "map: 3-4 4-7 7-8");
  EXPECT_THAT(Read("..\n..."), HasSubstr("f:2: this row has 3 cells"));
  EXPECT_EQ(
      Read(
          R"({"edges":[{"source":[0,1],"target":"x","weight":0.30}],"nodes":[{"id":[0,1]},{"id":"x"}]})"),
      "node-link: 0,1-x:0.3");
  EXPECT_THAT(
      Read("{\"nodes\":[],\n\"links\":[\n{\"source\":1,\"target\":2}]}"),
      HasSubstr("f:3: an edge ends at "));
  EXPECT_THAT(Read("{\"nodes\":\n[,]}"), HasSubstr("f:2: not valid JSON"));
  EXPECT_EQ(Read("<g:graphml><g:key id='d' for='edge' "
                 "attr.name='Weight'><default>2</default></g:key><g:graph>"
                 "<edge source='&lt;' target='b'/><node id='&lt;'/><node "
                 "id='b'/></g:graph></g:graphml>"),
            "graphml: <-b:2");
  EXPECT_THAT(Read("<graphml>\n<graph>\n</graphml>"),
              HasSubstr("f:3: not valid XML"));
  EXPECT_THAT(
      Read("<graphml><graph><node id='a'><graph/></node></graph></graphml>"),
      HasSubstr("nested"));
}

}  // namespace
}  // namespace bix
