package org.aleng.tools.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.aleng.lang.syntax.Tree;

/** Walks a tree without recursion, since a chain of operators may be as deep as it is long. */
public final class Walk {
    private Walk() {}

    /** A tree and all its parts, each before the parts inside it. */
    public static List<Tree> all(Tree root) {
        List<Tree> found = new ArrayList<>();
        Deque<Tree> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Tree tree = waiting.pop();
            found.add(tree);
            List<Tree> parts = tree.children();
            for (int i = parts.size() - 1; i >= 0; i--) {
                waiting.push(parts.get(i));
            }
        }
        return found;
    }
}
