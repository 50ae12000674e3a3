package org.aleng.tools.format;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.tools.analysis.Walk;

/** Reads the role of each token off the tree. */
final class Roles {
    private final Map<Integer, Set<Role>> byOffset = new HashMap<>();
    private final NavigableMap<Integer, Token> tokens = new TreeMap<>();
    private final NavigableSet<Integer> lineStarts = new TreeSet<>();

    Roles(Program program) {
        for (Token token : program.tokens()) {
            tokens.put(token.span().start(), token);
            if (token.startsLine()) {
                lineStarts.add(token.span().start());
            }
        }
        statements(program.body().statements(), true);
        Walk.all(program.body()).forEach(this::note);
    }

    boolean has(Token token, Role role) {
        return byOffset.getOrDefault(token.span().start(), Set.of()).contains(role);
    }

    private void note(Tree tree) {
        if (tree instanceof Expression expression) {
            expression.accept(new ExpressionRoles(this));
        } else if (tree instanceof Statement.DefineClass definition) {
            statements(definition.methods(), enclose(tree));
        } else {
            bodies(tree);
        }
    }

    /** Marks the keywords around the blocks of a statement or function, if it has any. */
    void bodies(Tree owner) {
        for (Tree part : owner.children()) {
            if (part instanceof Block body) {
                boolean spread = enclose(owner);
                statements(body.statements(), spread);
                if (tokens.get(body.span().end()).kind() != TokenKind.END) {
                    add(body.span().end(), Role.DIVIDES_BLOCK);
                    startLineIf(spread, body.span().end());
                }
            }
        }
    }

    /** Marks a block's first keyword and its {@code End}, and says whether they stand on different lines. */
    private boolean enclose(Tree block) {
        int start = block.span().start();
        int end = tokens.lowerKey(block.span().end());
        boolean spread = lineStarts.higher(start) <= end;
        add(start, Role.OPENS_BLOCK);
        add(end, Role.CLOSES_BLOCK);
        startLineIf(spread, end);
        return spread;
    }

    private void statements(List<? extends Statement> statements, boolean spread) {
        for (Statement statement : statements) {
            add(statement.span().start(), Role.STARTS_STATEMENT);
            startLineIf(spread, statement.span().start());
        }
        if (!statements.isEmpty()) {
            add(statements.get(0).span().start(), Role.STARTS_BODY);
        }
    }

    private void startLineIf(boolean spread, int offset) {
        if (spread) {
            add(offset, Role.STARTS_LINE);
        }
    }

    void addAfter(Tree tree, Role role) {
        add(tokens.ceilingKey(tree.span().end()), role);
    }

    void add(int offset, Role role) {
        byOffset.computeIfAbsent(offset, unused -> EnumSet.noneOf(Role.class)).add(role);
    }
}
