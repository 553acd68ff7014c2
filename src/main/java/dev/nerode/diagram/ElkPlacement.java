package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places states in columns with ELK Layered (Sugiyama, Tagawa and Toda, 1981). No other class names
 * ELK, so it is loaded only when a layout is needed.
 */
final class ElkPlacement {
  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private ElkPlacement() {}

  /** Synchronized, because ELK and EMF fill shared tables lazily and without locks. */
  static synchronized List<Disc> place(StateGraph graph, List<Disc> discs, int[] ranks) {
    ElkNode root = configuredRoot();
    List<ElkNode> nodes = new ArrayList<>();
    for (Disc disc : discs) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(2 * disc.radius(), 2 * disc.radius());
      node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
      nodes.add(node);
    }
    Map<List<Integer>, ElkLabel> labels = new HashMap<>();
    for (StateGraph.Edge edge : graph.edges()) {
      if (edge.isLoop()) {
        makeRoomForLoop(nodes.get(edge.from()), edge);
      } else if (ranks[edge.from()] != ranks[edge.to()]) {
        List<Integer> pair =
            ranks[edge.from()] < ranks[edge.to()]
                ? List.of(edge.from(), edge.to())
                : List.of(edge.to(), edge.from());
        ElkLabel label =
            labels.computeIfAbsent(
                pair, ends -> connect(nodes.get(ends.get(0)), nodes.get(ends.get(1))));
        label.setDimensions(
            Math.max(label.getWidth(), Lettering.width(edge.lines())),
            label.getHeight() + Lettering.height(edge.lines()));
      }
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return IntStream.range(0, discs.size())
        .mapToObj(state -> discs.get(state).at(centre(nodes.get(state))))
        .toList();
  }

  private static ElkNode configuredRoot() {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.EDGE_ROUTING_POLYLINE_SLOPED_EDGE_ZONE_WIDTH, 0.0);
    root.setProperty(LayeredOptions.MERGE_EDGES, true);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 60.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 22.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 1.0);
    return root;
  }

  /** The node grows alike above and below, so that its centre stays the state's. */
  private static void makeRoomForLoop(ElkNode node, StateGraph.Edge loop) {
    node.setDimensions(
        Math.max(node.getWidth(), Lettering.width(loop.lines()) - 20),
        node.getHeight() + Lettering.height(loop.lines()) + 16);
  }

  private static ElkLabel connect(ElkNode from, ElkNode to) {
    ElkLabel label = ElkGraphUtil.createLabel("label", ElkGraphUtil.createSimpleEdge(from, to));
    label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
    return label;
  }

  private static Vec centre(ElkNode node) {
    return new Vec(node.getX() + node.getWidth() / 2, node.getY() + node.getHeight() / 2);
  }
}
