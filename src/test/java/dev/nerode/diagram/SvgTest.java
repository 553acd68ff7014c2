package dev.nerode.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class SvgTest {
  private static final Voice LAMBDA = new Voice(Lang.ES, "λ", "+");

  /** The JDK's parser refuses what is not well formed; jsoup's has the selectors. */
  private static Document parsed(String svg) throws Exception {
    DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    return Jsoup.parse(svg, Parser.xmlParser());
  }

  private static ParseTree variable(String name, ParseTree... children) {
    return new ParseTree(new Symbol.Nonterminal(name), List.of(children));
  }

  private static ParseTree terminal(char symbol) {
    return new ParseTree(new Symbol.Terminal(symbol), List.of());
  }

  @Test
  void showsStartsRingsAndMergedLabelsInTheReadersVoice() throws Exception {
    Nfa nfa =
        Nfa.over("ab")
            .start("q0")
            .accept("q1")
            .edge("q0", 'b', "q1")
            .edge("q0", 'a', "q1")
            .edge("q1", Nfa.EMPTY, "q1")
            .build();
    Document svg = parsed(Svg.of(nfa, LAMBDA));
    assertEquals(
        "Diagrama de transiciones con 2 estados", svg.select("svg[role=img] > title").text());
    assertEquals(List.of("a, b", "λ"), svg.select(".edge text").eachText());
    assertEquals(List.of("q0"), svg.select(".state:has(polygon)").eachAttr("data-state"));
    assertEquals(List.of("q1"), svg.select(".state:has(.ring)").eachAttr("data-state"));
    assertEquals(List.of("q0", "q1"), svg.select(".state text").eachText());
  }

  @Test
  void stacksTheMovesOfPushdownAndTuringMachines() {
    Pda pda =
        new Pda(
            Alphabet.of("a"),
            List.of("p"),
            0,
            Set.of(),
            "Z0",
            Pda.Acceptance.EMPTY_STACK,
            List.of(
                new Pda.Move(0, "a", "Z0", 0, List.of("A", "Z0")),
                new Pda.Move(0, "", "A", 0, List.of())));
    assertEquals(
        List.of(new StateGraph.Edge(0, 0, List.of("a, Z0 → A Z0", "λ, A → λ"))),
        StateGraph.of(pda, LAMBDA).edges());
    List<TuringMachine.Action> actions =
        List.of(
            new TuringMachine.Action("a", "X", TuringMachine.Move.RIGHT),
            new TuringMachine.Action("_", " ", TuringMachine.Move.STAY));
    TuringMachine twoTapes =
        new TuringMachine(
            Alphabet.of("a"),
            List.of("p"),
            0,
            Set.of(),
            "_",
            2,
            false,
            List.of(new TuringMachine.Transition(0, 0, actions)));
    assertEquals(
        List.of("a → X, R | _ → ␣, S"), StateGraph.of(twoTapes, LAMBDA).edges().get(0).lines());
  }

  @Test
  void showsAMooreMachinesOutputs() throws Exception {
    Moore moore =
        new Moore(
            Alphabet.of("a"),
            List.of("p", "q"),
            0,
            List.of("<", ""),
            false,
            List.of(new Moore.Edge(0, 'a', 1)));
    assertEquals(List.of("<", "λ"), parsed(Svg.of(moore, LAMBDA)).select(".output").eachText());
  }

  @Test
  void needsNoStyleOrIdAndOnlyTheCurrentColour() throws Exception {
    for (int seed = 0; seed < 7; seed++) {
      Document svg = parsed(Svg.of(Samples.machine(seed), Voice.ENGLISH));
      assertEquals(List.of(), svg.select("style, [style], [id]"));
      assertEquals(Set.of("currentColor"), Set.copyOf(svg.select("[stroke]").eachAttr("stroke")));
      assertEquals(
          Set.of("currentColor", "none"), Set.copyOf(svg.select("[fill]").eachAttr("fill")));
    }
  }

  @Test
  void namesAndSymbolsStayText() throws Exception {
    String quoted = "\" onload='x' &amp;";
    Nfa nfa =
        Nfa.over("<\u0001\ud800")
            .start("<script>")
            .edge("<script>", '<', quoted)
            .edge(quoted, '\u0001', quoted)
            .edge(quoted, '\ud800', quoted)
            .build();
    Document svg = parsed(Svg.of(nfa, Voice.ENGLISH));
    assertEquals(List.of("<script>", quoted), svg.select(".state").eachAttr("data-state"));
    assertEquals("<script>", svg.select(".start text").text());
    assertEquals(List.of(), svg.select("script, [onload]"));
  }

  @Test
  void aLongNameIsWrappedWholeInsideItsCircle() {
    for (String name : List.of("{q0,q1,q2,q3,q4,q5,q6,q7}", "W".repeat(200), "😀".repeat(30))) {
      Disc disc = Disc.fitting(List.of(new StateGraph.State(name, false, true, null))).get(0);
      assertEquals(name, String.join("", disc.lines()));
      assertTrue(
          disc.lines().size() > 1
              && Lettering.width(disc.lines()) < 2 * (disc.radius() - Disc.RING_GAP),
          name);
    }
  }

  @Test
  void aTreesLeavesSpellItsWordFromLeftToRight() throws Exception {
    ParseTree tree =
        variable("S", terminal('<'), variable("Expression", variable("S")), terminal('b'));
    Document svg = parsed(Svg.of(tree, LAMBDA));
    assertEquals("Árbol de derivación: S(< Expression(S(λ)) b)", svg.select("title").text());
    assertEquals(
        "<λb",
        svg.select(".terminal").stream()
            .sorted(Comparator.comparingDouble(leaf -> Double.parseDouble(leaf.attr("x"))))
            .map(leaf -> leaf.text())
            .collect(Collectors.joining()));
    List<TreeLayout.Node> nodes = TreeLayout.of(tree, LAMBDA).nodes();
    for (TreeLayout.Node node : nodes) {
      assertEquals(
          List.of(node),
          nodes.stream().filter(other -> other.bounds().isWithin(4, node.bounds())).toList());
    }
  }

  @Test
  void aVeryDeepTreeIsDrawn() {
    ParseTree tree = terminal('a');
    for (int depth = 0; depth < 20_000; depth++) {
      tree = variable("S", tree);
    }
    assertEquals(
        20_000, Svg.of(tree, Voice.ENGLISH).lines().filter(line -> line.contains("<path")).count());
  }
}
