#include <gmock/gmock.h>

#include "bix/bix.h"
#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

auto ReadWithWarning(const std::string& graph, const std::string& words) {
  return AllOf(StartsWith(graph + " ! "), HasSubstr(words));
}

TEST(Columns, AnIndexIsNoVertex) {
  for (const char* text :
       {",u,v\n0,7,8\n1,8,9", ",0,1\n0,7,8\n1,8,9",
        "\"\",\"V1\",\"V2\"\n\"1\",7,8\n\"2\",8,9",
        "\"V1\" \"V2\"\n\"1\" 7 8\n\"2\" 8 9",
        "\tleft\tright\n0\t7\t8\n1\t8\t9", "id,u,v\n1,7,8\n2,8,9",
        "Unnamed: 0,source,target\n0,7,8\n1,8,9",
        "id,from_id,to_id,name\n1,7,8,x\n2,8,9,y"}) {
    EXPECT_EQ(Read(text), "edges: 7-8 8-9") << text;
  }
  EXPECT_EQ(Read(",a,b,weight\n0,x,y,5\n1,y,z,6"), "edges: x-y:5 y-z:6");
  EXPECT_EQ(Read("id,parent\n7,8\n8,9", {.header = true}), "edges: 7-8 8-9");
}

TEST(Columns, AGuessAtTheEndsNamesTheFlag) {
  EXPECT_THAT(Read("id,left,right\n1,7,8\n2,8,9"), RefusedFor("--columns"));
  EXPECT_THAT(Read(",a,b,c\na,0,1,0\nb,1,0,x\nc,0,1,0"),
              RefusedFor("matrix with a fault"));
  EXPECT_THAT(Read("who,verb,whom\nx,likes,y\ny,likes,z", {.header = true}),
              HasSubstr("--columns"));
  const std::string indexed = "0,7,8\n1,8,9\n2,9,7";
  EXPECT_THAT(Read(indexed), RefusedFor("--columns"));
  EXPECT_EQ(Read(indexed, {.source_column = "2", .target_column = "3"}),
            "edges: 7-8 7-9 8-9");
  EXPECT_EQ(
      Read("who,verb,whom\nx,likes,y",
           {.directed = true, .source_column = "whom", .target_column = "who"}),
      "edges: y>x");
  EXPECT_EQ(Read("0 1 1\n1 2 2\n2 3 1"), "edges: 0-1:1 1-2:2 2-3:1");
  EXPECT_THAT(Read("0,1\nx,y\ny,z"), RefusedFor("--header", "--no-header"));
  for (const char* text : {"boss,worker\nann,bob\nbob,cy", "V1 V2\na b\nb c"})
    EXPECT_THAT(Read(text), RefusedFor("--header")) << text;
  for (const char* text : {"target,weight\na,1\nb,2", "name,cost\na,1\nb,2"})
    EXPECT_THAT(Read(text), RefusedFor("a source and a target")) << text;
  const ReadOptions named = {.source_column = "p", .target_column = "q"};
  for (const char* text : {"~ p q km\n1 2 7\n2 3 8", "p q\n1 7 8\n2 8 9"})
    EXPECT_THAT(Read(text, named), RefusedFor("the header has")) << text;
}

TEST(Weights, AreChosenByNameAndUnusedNumbersAreReported) {
  for (
      const char* text :
      {"from,to,road,km\na,b,M1,2.5", "a b {'km': 2.5}",
       "('a', 'b', {'km': 2.5})",
       R"({"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b","key":0,"km":2.5}]})",
       "graph [ node [ id 0 label \"a\" ] node [ id 1 label \"b\" ] edge [ "
       "source 0 target 1 km 2.5 ] ]",
       "<graphml><key id='d' for='edge' attr.name='km'/><graph><node "
       "id='a'/><node id='b'/>"
       "<edge source='a' target='b'><data "
       "key='d'>2.5</data></edge></graph></graphml>"}) {
    EXPECT_THAT(Read(text), AllOf(HasSubstr(": a-b ! "), HasSubstr("'km'"),
                                  HasSubstr("--weight")))
        << text;
    EXPECT_THAT(Read(text, {.weight = "km"}), testing::EndsWith(": a-b:2.5"))
        << text;
    EXPECT_THAT(Read(text, {.unweighted = true}), testing::EndsWith(": a-b"))
        << text;
    EXPECT_THAT(
        Read(text, {.weight = "miles"}),
        AllOf(StartsWith("f: "), HasSubstr("'miles'"), HasSubstr("'km'")))
        << text;
  }
  EXPECT_EQ(Read("from,to,km\na,b,2"), "edges: a-b:2");
  for (const char* text : {"from,to,line\na,b,2", "from,to\na,b,2"})
    EXPECT_THAT(Read(text), RefusedFor("--weight 3", "--unweighted")) << text;
  EXPECT_THAT(Read("from,to,year\na,b,1999"),
              ReadWithWarning("edges: a-b", "--weight"));
  EXPECT_EQ(Read("a b 1999 2", {.weight = "4"}), "edges: a-b:2");
}

TEST(Weights, AreRoundedToWhatFits) {
  EXPECT_THAT(
      Read("a b 0.7000000000000001\nb c 0.012345678901234567\nc d 0.9"),
      ReadWithWarning(
          "edges: a-b:0.7000000000000001 b-c:0.01234567890123457 c-d:0.9",
          "rounded to 17 decimals, so as to be summed exactly; that changes "
          "the optimum by at most 4e-17"));
  EXPECT_THAT(Read("a b 1e-30\nb c 1"),
              ReadWithWarning("edges: a-b:0 b-c:1", "rounded"));
  EXPECT_THAT(Read("a b 3.333333333333333333333333e+02"),
              ReadWithWarning("edges: a-b:333.333333333333333", "rounded"));
}

TEST(Headings, AreSkippedOnlyIfTheyCannotBeEdges) {
  EXPECT_EQ(Read("start x\nx end\nstart end\nx y"),
            "edges: end-start end-x start-x x-y");
  EXPECT_EQ(Read("one two\nstart x\nstart end", {.header = true}),
            "edges: end-start start-x");
  EXPECT_EQ(Read("My graph\nsource target\nx y"), "edges: x-y");
  EXPECT_THAT(Read("Rome roads\nfrom to\nRome Pisa"),
              RefusedFor("the edge from 'from' to 'to' looks like a header"));
}

TEST(Headings, CountsAreSkippedOrDoubted) {
  for (const char* text :
       {"3\n1 2 5\n2 3 6", "3 2\n1 2 5\n2 3 6", "3\n2\n1 2 5\n2 3 6"})
    EXPECT_EQ(Read(text), "edges: 1-2:5 2-3:6") << text;
  EXPECT_EQ(Read("3\n1 2\n2 3"), "edges: 1-2 2-3");
  EXPECT_THAT(Read("3 9\n1 2 5\n2 3 6"),
              HasSubstr("f:1: this row is not an edge like those below"));
  const std::string counted = "5 3\n1 2\n2 3\n3 5";
  EXPECT_THAT(Read(counted), RefusedFor("--header", "--no-header"));
  EXPECT_EQ(Read(counted, {.header = true}), "edges: 1-2 2-3 3-5");
  EXPECT_EQ(Read(counted, {.header = false}), "edges: 1-2 2-3 3-5");
  EXPECT_THAT(Read("4 6\n1 2\n2 3\n3 4"), RefusedFor("could count"));
  EXPECT_EQ(Read("1 2\n2 3\n3 1"), "edges: 1-2 1-3 2-3");
}

TEST(Names, ThatCouldBeMisreadNameTheFlag) {
  EXPECT_THAT(Read("1,2.0\n2,3.0"),
              RefusedFor("--numeric-names", "--text-names"));
  EXPECT_EQ(Read("1,2.0\n2,3.0", {.numeric_names = true}), "edges: 1-2 2-3");
  EXPECT_EQ(Read("1,2.0\n2,3.0", {.numeric_names = false}),
            "edges: 1-2.0 2-3.0");

  const std::string tags = "# tags\nx,y\n#z,y";
  EXPECT_THAT(Read(tags), RefusedFor("f:3: this could be a comment"));
  EXPECT_EQ(Read(tags, {.comments = false}), "edges: #z-y x-y");
  EXPECT_EQ(Read(tags, {.comments = true}), "edges: x-y");
  EXPECT_EQ(Read("#from to\n#make.py -n 4\n1 2\n# 2 3\n3 4"), "edges: 1-2 3-4");
  for (const char* text : {"a b\n#b c", "#x y\na b", "a -> b\n//x -> b",
                           "a: b\nb: a\n%x: a", "a,New York\n#x,New York"})
    EXPECT_THAT(Read(text), RefusedFor("--comments or --no-comments")) << text;
  EXPECT_EQ(Read("1 2\n#2 3"), "edges: 1-2");
  EXPECT_EQ(Read("a b\n#the other roads\nb c"), "edges: a-b b-c");
  EXPECT_THAT(Read("#x,#y"), HasSubstr("--no-comments"));
}

TEST(Directions, ComeFromKonectsAndSnapsComments) {
  EXPECT_EQ(Read("% bip unweighted\n% 2 1 2\n1 1\n1 2"), "edges: L1-R1 L1-R2");
  EXPECT_EQ(Read("% asym posweighted\n1 2 5 1082008561\n3 2 6 1082155839"),
            "edges: 1>2:5 3>2:6");
  EXPECT_EQ(Read("% sym unweighted\n1 2 1 1082008561"), "edges: 1-2");
  EXPECT_THAT(Read("% sym positive\n1 2 3"),
              RefusedFor("--weight 3", "--unweighted"));
  const std::string snap =
      "# Directed graph: web.txt\n# FromNodeId\tToNodeId\n1\t2";
  EXPECT_EQ(Read(snap), "edges: 1>2");
  EXPECT_EQ(Read(snap, {.undirected = true}), "edges: 1-2");
  EXPECT_EQ(Read("# Undirected graph: web.txt\n1\t2"), "edges: 1-2");
  EXPECT_EQ(Read("# DATA TYPE: wmd\n2,1,1.0"), "edges: 2>1:1");
  EXPECT_THAT(Read("# a directed network\n2 1"), RefusedFor("--directed"));
  EXPECT_EQ(Read("# directed: false\n2 1"), "edges: 1-2");
}

TEST(Directions, ThatAFileLeavesOpenNameTheFlag) {
  for (const char* text :
       {"a b 1\nb a 2", "from,to,oneway\na,b,True", "a: b\nb: c",
        "a: b\nb: a c", R"({"a": ["b"]})", "0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0",
        "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1"}) {
    EXPECT_THAT(Read(text), RefusedFor("--directed", "--undirected")) << text;
    EXPECT_THAT(Read(text, {.directed = true}), HasSubstr(">")) << text;
    EXPECT_THAT(Read(text, {.undirected = true}),
                testing::ContainsRegex(": .-."))
        << text;
  }
}

TEST(Doubts, OfAGraphThatLooksWrong) {
  for (const auto& [text, words] :
       {std::pair("# Nodes: 3 Edges: 3\n1 2\n2 3",
                  "f:1: this counts 3 vertices and 3 edges"),
        {"# NUMBER EDGES: 3\n1 2\n2 3", "cut short"},
        {"a,b\nb,c\n\"a,b\",d", "'a,b' looks like a list"},
        {"a,b\nNA,a", "'NA' looks like a missing value"},
        {"// 2 vertices, 2 edges\n1 2\n2 3", "but the graph has 3 vertices"},
        {"% sym unweighted\n% 5 3 3\n1 2\n2 3", "f:2: this counts 5 edges"},
        {"source,target\n1,2\nsource2,3\nSource,Target", "looks like a header"},
        {"5 6:16\n6 7:2", "'6:16' looks misread"},
        {"a,-->\nb,-->", "'-->' looks misread"},
        {"a, b\tc\nd,\te\nf\tg", "'d,' looks misread"},
        {"Bonn Ulm\nbonn Kiel", "'bonn' and 'Bonn' differ only"},
        {"O'Hare a\nO’Hare b", "--text-names"},
        {"1E+00 2\n2 1", "--numeric-names"},
        {"Bonn. Ulm\nBonn Kiel", "full stop"},
        {"A-B 5\nB-C 4", "'A-B' looks misread"},
        {"ÉTÉ a\nÉté b", "letter case"},
        {"caf\u00e9 a\ncafe\u0301 b", "Unicode form"}}) {
    EXPECT_THAT(Read(text), RefusedFor(words)) << text;
  }
}

TEST(Doubts, SpareAGraphThatLooksRight) {
  for (const char* text :
       {"p edge 3 0", "1 2\n2 1\n2 3\n3 2\n3 3",
        "# Nodes: 9 Edges: 3\n1 2\n2 1\n2 3", "# the best has 5 edges\n1 2",
        "12:30 13:45", "(0, 1) f(x)", "A a\na B", "graph { Bonn -- bonn }",
        "Bonn Ulm\nUlm Köln"})
    EXPECT_THAT(Read(text), AllOf(testing::Not(HasSubstr(" ! ")),
                                  testing::Not(StartsWith("f:"))))
        << text;
  EXPECT_EQ(Read("# Nodes: 3 Edges: 3\n1 2", {.comments = true}), "edges: 1-2");
  EXPECT_EQ(Read("A a\na -->", {.numeric_names = false}), "edges: -->-a A-a");
}

TEST(Doubts, ExplainThatCyclesOfTwoArcsWereLeftOut) {
  const auto warnings = [](const std::string& text) {
    const LoadedGraph loaded = read_graph({"f", text});
    return warnings_for(
        loaded, solve(loaded.graph, {.kind = Kind::kCycle, .two_cycles = false},
                      {.threads = 1}));
  };
  for (const char* text : {"a -> b\nb -> a\nb -> c", "a -> b\nb -> a"})
    EXPECT_THAT(warnings(text),
                testing::ElementsAre(HasSubstr("cycles of two arcs")))
        << text;
  for (const char* text :
       {"a -- b", "a -> b\nb -> c", "a -> b, c\nb -> a\nc -> b"})
    EXPECT_THAT(warnings(text), testing::IsEmpty()) << text;
}

TEST(Conflicts, AHeadingNamesNoVertex) {
  const Graph graph =
      Graph::from_edges(3, {{0, 1}, {1, 2}}, {"start", "x", "end"});
  const auto first = [&](const std::string& text,
                         const ReadOptions& options = {}) {
    const Conflict conflict =
        load_conflicts({"c", text}, graph, options).conflicts.at(0);
    return graph.name(conflict.earlier) + " " + graph.name(conflict.later);
  };
  EXPECT_EQ(first("end start\nend x"), "end start");
  EXPECT_EQ(first("later earlier\nend x"), "x end");
  EXPECT_EQ(first(",u,v\n0,end,x"), "end x");
  EXPECT_THAT(
      ErrorOf([&] { first("later earlier\nend x", {.header = false}); }),
      HasSubstr("c:1: the graph has no vertex 'later'"));
}

TEST(Guesses, DoNotDoubtWhatIsPlainlyAnEdge) {
  EXPECT_EQ(Read("x y\nsource target\ntarget b"),
            "edges: b-target source-target x-y");
  EXPECT_EQ(Read("9 5\n1 2\n2 3"), "edges: 1-2 2-3 5-9");
  EXPECT_EQ(Read("0,1\n1,2\n2,3"), "edges: 0-1 1-2 2-3");
  EXPECT_THAT(Read("7 x y z\n1 2\n2 3"),
              HasSubstr("f:1: this row has 4 fields"));
}

TEST(Guesses, FindHeadingsAndWeights) {
  EXPECT_EQ(Read("a list of roads today\nsource target\nb c"), "edges: b-c");
  EXPECT_EQ(Read("u,v,Len\n1,2,5", {.weight = "len"}), "edges: 1-2:5");
  EXPECT_EQ(Read("a;b;1.250.000\nb;c;2.500"), "edges: a-b:1250000 b-c:2500");
  EXPECT_EQ(Read("a b {'name': '}', 'weight': 2}"), "edges: a-b:2");
  EXPECT_EQ(Read("a -> b: 5"), "arrows: a>b:5");
  EXPECT_EQ(Read("[(1,2), # first\n(2,3)]"), "tuples: 1-2 2-3");
}

TEST(Guesses, TellFormatsApart) {
  EXPECT_THAT(Read("3 3\n2 3\n1 3\n1 2"), HasSubstr("could be metis or edges"));
  EXPECT_THAT(Read("a pp b\nc\nb pp d"), HasSubstr("SIF"));
  EXPECT_THAT(Read("9 2 3 4\n2 9 5 6\n3 5 9 7\n4 6 7 9"),
              StartsWith("matrix: 0-1:2 "));
  EXPECT_EQ(Read(",a,b\na,0,1\nb,1,0"), "matrix: a-b");
  EXPECT_EQ(Read(";a;b;c\na;0;1,5;0\nb;1,5;0;2\nc;0;2;0"),
            "matrix: a-b:1.5 b-c:2");
}

}  // namespace
}  // namespace bix
