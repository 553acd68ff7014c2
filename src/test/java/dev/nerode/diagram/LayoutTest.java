package dev.nerode.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.notation.Reading;
import dev.nerode.text.Voice;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Dfa PAIR =
      Nfa.over("ab").start("p").accept("q").edge("p", 'a', "q").edge("q", 'b', "p").buildDfa();

  private static StateGraph graph(StateMachine machine) {
    return StateGraph.of(machine, Voice.ENGLISH);
  }

  @Test
  void nothingOverlapsInSeededMachines() {
    for (int seed = 0; seed < 70; seed++) {
      assertClear(Layout.draw(graph(Samples.machine(seed)), Map.of()), "seed " + seed);
    }
  }

  /** Judges by sampling the curves finely, apart from the router's own tests. */
  private static void assertClear(Drawing drawing, String where) {
    for (Disc disc : drawing.discs()) {
      for (Disc other : drawing.discs()) {
        assertTrue(
            disc.equals(other)
                || disc.centre().distance(other.centre()) > disc.radius() + other.radius(),
            where + ": states overlap");
      }
    }
    for (Route route : drawing.routes()) {
      List<Vec> ink =
          IntStream.range(1, 200).mapToObj(step -> route.curve().at(step / 200.0)).toList();
      for (Disc disc : drawing.discs()) {
        assertTrue(
            route.label().distance(disc.centre()) > disc.radius(),
            where + ": a label is on a state");
        assertTrue(
            ink.stream().allMatch(point -> point.distance(disc.centre()) > disc.radius()),
            where + ": an edge passes through a state");
      }
      for (Route other : drawing.routes()) {
        assertTrue(
            route.equals(other) || !route.label().isWithin(0, other.label()),
            where + ": labels overlap");
        assertTrue(
            ink.stream().allMatch(point -> other.label().distance(point) > 0),
            where + ": an edge passes through a label");
      }
    }
  }

  @Test
  void aChainRunsFromLeftToRightInOneRow() {
    Map<String, Reading.Point> places =
        Layout.positions(
            graph(
                Nfa.over("01")
                    .state("c")
                    .state("b")
                    .start("a")
                    .edge("a", '0', "b")
                    .edge("b", '1', "b")
                    .edge("b", '0', "c")
                    .build()));
    assertTrue(
        places.get("a").x() < places.get("b").x() && places.get("b").x() < places.get("c").x());
    assertEquals(1, places.values().stream().map(Reading.Point::y).distinct().count());
  }

  @Test
  void aPlainLayoutGivesEachStateAPlaceOfItsOwn() {
    assertEquals(Map.of(), Layout.plainPositions(new StateGraph(List.of(), List.of())));
    for (int seed = 0; seed < 50; seed++) {
      StateGraph graph = graph(Samples.machine(seed));
      assertEquals(graph.states().size(), Set.copyOf(Layout.plainPositions(graph).values()).size());
    }
  }

  @Test
  void aGraphMayBeEmptyOrUnconnected() {
    assertEquals(Map.of(), Layout.positions(new StateGraph(List.of(), List.of())));
    assertClear(
        Layout.draw(graph(Nfa.over("0").start("a").state("b").state("c").build()), Map.of()),
        "unconnected");
  }

  @Test
  void oppositeEdgesCurveApart() {
    List<Route> routes = Layout.draw(graph(PAIR), Map.of()).routes();
    assertTrue(routes.get(0).curve().at(0.5).y() + 15 < routes.get(1).curve().at(0.5).y());
  }

  @Test
  void anAuthorsLayoutIsKept() {
    Drawing drawing =
        Layout.draw(
            graph(PAIR), Map.of("p", new Reading.Point(300, 40), "q", new Reading.Point(90, 200)));
    assertEquals(
        List.of(new Vec(300, 40), new Vec(90, 200)),
        drawing.discs().stream().map(Disc::centre).toList());
  }

  @Test
  void aCrampedPartialOrAbsurdLayoutIsMended() {
    Reading.Point origin = new Reading.Point(0, 0);
    assertClear(Layout.draw(graph(PAIR), Map.of("p", origin)), "partial");
    for (double x : new double[] {0, 30, Double.NaN, 1e300}) {
      Drawing drawing = Layout.draw(graph(PAIR), Map.of("p", origin, "q", new Reading.Point(x, 0)));
      assertClear(drawing, "x = " + x);
      assertTrue(drawing.bounds().width() < 400, "x = " + x);
    }
  }

  @Test
  void aHugeMachineGetsAPlaceForEachState() {
    StateGraph huge =
        graph(Samples.finite(new SeededRandom(1), StateNames.numbered("q", 10_000), "ab"));
    assertEquals(10_000, Set.copyOf(Layout.positions(huge).values()).size());
  }

  @Test
  void threadsGetTheSameLayouts() {
    IntFunction<Map<String, Reading.Point>> layout =
        seed -> Layout.positions(graph(Samples.machine(seed)));
    assertEquals(
        IntStream.range(0, 14).parallel().mapToObj(layout).toList(),
        IntStream.range(0, 14).mapToObj(layout).toList());
  }
}
