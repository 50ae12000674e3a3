package org.aleng.tools.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Habits;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Signature;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Values;

/** Warnings for code that is right in Python or JavaScript, and quietly means something else here. */
record HabitRules(SourceFile file, Values values, Findings findings) {
    private static final Pattern ERROR_KIND = Pattern.compile("\\p{Lu}\\w*(Error|Exception)|Exception");
    private static final Map<String, String> PREFIXES = Map.of("f", "$", "r", "@");

    void check() {
        file.all(Expression.Assign.class).stream()
                .filter(assign -> assign.operator() == null)
                .forEach(this::assignment);
        for (Expression.Binary binary : file.all(Expression.Binary.class)) {
            if (binary.operator() == Operator.OR) {
                alternative(binary);
            } else if (binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL) {
                identity(binary);
            } else if (binary.operator() == Operator.FLOOR_DIVIDE) {
                slashComment(binary);
            }
        }
        file.resolution().uses().stream().filter(Resolution.Use::writes).forEach(this::errorName);
        file.all(Expression.Name.class).forEach(this::stringPrefix);
    }

    private void assignment(Expression.Assign assign) {
        // Parentheses say that an assignment is meant, but "If (x = 2)" is how other languages write any condition.
        boolean meant = file.parent(assign) instanceof Expression.Group
                && !assign.value().children().isEmpty();
        if (Places.isTested(file, assign) && !meant) {
            if (!fetchesValue(assign)) {
                findings.warning(
                        assign.span(),
                        "This condition assigns, and compares nothing.",
                        "Write '==' to compare, or assign before the test.",
                        Fix.replace(
                                "Change to '=='",
                                file.tokenFrom(assign.target().span().end()).span(),
                                "=="));
            }
        } else if (file.parent(assign) instanceof Expression.Call call
                && assign.target() instanceof Expression.Name name) {
            Signature signature = CallRules.signature(file, call, values);
            int position = call.arguments().stream().map(Tree::span).toList().indexOf(assign.span());
            boolean inPlace = signature != null
                    && position < signature.slots().size()
                    && signature.slots().get(position).name().equals(name.text());
            findings.warning(
                    assign.span(),
                    "This assigns the variable '" + name.text() + "', and passes the value by its position.",
                    "Arguments have no names: pass all of them in order"
                            + (signature == null ? "." : ", as in " + signature.label() + "."),
                    inPlace
                            ? Fix.replace(
                                    "Remove the name",
                                    assign.span(),
                                    file.text(assign.value().span()))
                            : null);
        }
    }

    /** {@code While line = Input()} is an idiom. So is such an {@code If}, where the name has no earlier value to compare. */
    private boolean fetchesValue(Expression.Assign assign) {
        boolean declares = assign.target() instanceof Expression.Name name
                && name.span().equals(file.resolution().variable(name).declaration());
        return assign.value() instanceof Expression.Call
                && (declares || file.parent(assign) instanceof Statement.While);
    }

    private void alternative(Expression.Binary or) {
        Expression right = Places.withoutParentheses(or.right());
        String type = values.type(file, right);
        boolean isConstant = onlyValue(right) instanceof Expression.NumberLiteral;
        boolean isLiteral = type != null
                && !(right instanceof Expression.Name)
                && right.children().isEmpty();
        if (type == null
                || type.equals("Boolean")
                || (!isLiteral
                        && !isConstant
                        && !(right instanceof Expression.Unary)
                        && !Set.of("String", "List", "Map", "Function").contains(type))) {
            return;
        }
        if (!Places.isTested(file, or)) {
            boolean single = !(or.left() instanceof Expression.Binary earlier && earlier.operator() == Operator.OR);
            findings.warning(
                    or.span(),
                    "'Or' gives true or false, never the value after it.",
                    "For a value to stand in for null, write 'a ?? b'.",
                    single
                            ? Fix.replace(
                                    "Change to '??'",
                                    file.tokenFrom(or.left().span().end()).span(),
                                    "??")
                            : null);
        } else if (isLiteral && or.left() instanceof Expression.Binary test && test.operator() == Operator.EQUAL) {
            String comparison = file.text(test.left().span()) + " == ";
            findings.warning(
                    or.right().span(),
                    "This value is tested by itself, and is not compared with anything.",
                    "Write the comparison out on both sides of 'Or'.",
                    test.left() instanceof Expression.Name
                            ? Fix.insert(
                                    "Repeat the comparison", or.right().span().start(), comparison)
                            : null);
        }
    }

    private void identity(Expression.Binary comparison) {
        Expression left = onlyValue(comparison.left());
        Expression right = onlyValue(comparison.right());
        if (isFresh(comparison.left())
                || isFresh(comparison.right())
                || (isFresh(left) && isFresh(right) && !left.equals(right))) {
            boolean equal = comparison.operator() == Operator.EQUAL;
            String call = equal ? "Equals(" : "Not Equals(";
            findings.warning(
                    comparison.span(),
                    "This is always " + !equal + ": a new list or map is the same as no other.",
                    "To compare contents, write '" + call + "a, b)'.",
                    Fix.replace(
                            "Compare the contents",
                            comparison.span(),
                            call + file.text(comparison.left().span()) + ", "
                                    + file.text(comparison.right().span()) + ")"));
        }
    }

    /** What a variable is, if just one place sets it; else null. */
    private Expression onlyValue(Expression expression) {
        List<Definition> definitions = expression instanceof Expression.Name name && values.of(file, name) != null
                ? values.symbols().definitions(file, file.resolution().variable(name))
                : List.of();
        return definitions.size() == 1 && definitions.get(0).value() instanceof Expression value ? value : null;
    }

    private static boolean isFresh(Expression expression) {
        Expression inner = Places.withoutParentheses(expression);
        return inner instanceof Expression.ListLiteral || inner instanceof Expression.MapLiteral;
    }

    private void errorName(Resolution.Use use) {
        Span span = use.name().span();
        String name = use.name().text();

        if (!(file.parent(use.name()) instanceof Statement.Try)
                || file.tokenFrom(span.end()).kind() == TokenKind.COLON) {
            return;
        }
        boolean isClass = values.symbols().globals(file).definitions(name).stream()
                .anyMatch(definition -> definition.value() instanceof Statement.DefineClass);
        boolean isKind = isClass || (!name.equals("Error") && ErrorKind.labelled(name) != null);
        if (isKind || (ERROR_KIND.matcher(name).matches() && !use.variable().isRead())) {
            findings.warning(
                    span,
                    "This catches every error, and only calls it '" + name + "'.",
                    "To catch one kind, write 'Catch error: " + (isKind ? name : "ValueError") + "'.",
                    isKind ? Fix.insert("Catch only this kind", span.start(), "_: ") : null);
        }
    }

    /** In parentheses, a line may well start with its operator. */
    private void slashComment(Expression.Binary division) {
        Token slashes = file.tokenFrom(division.left().span().end());
        if (slashes.startsLine()
                && file.enclosing(division, Expression.Group.class) == null
                && !isUndefined(division.right())) {
            findings.warning(
                    slashes.span(),
                    "This '//' divides the line above.",
                    "A comment starts with '#'. To divide, put the '//' at the end of that line.",
                    Fix.replace("Change to '#'", slashes.span(), "#"));
        }
    }

    /** {@code x = f"a"} parses as two statements. */
    private void stringPrefix(Expression.Name name) {
        int end = name.span().end();
        String mark = PREFIXES.get(name.text());
        if (mark != null
                && (file.text().startsWith("\"", end) || file.text().startsWith("'", end))
                && !isUndefined(name)) {
            findings.warning(
                    name.span(),
                    "This is the variable '" + name.text() + "', and the string after it is a statement of its own.",
                    Habits.forUnknownName(file.text(), name.span()),
                    Fix.replace("Change to '" + mark + "'", name.span(), mark));
        }
    }

    /** Such a name gets an error, whose hint says the same. */
    private boolean isUndefined(Expression expression) {
        Variable variable =
                expression instanceof Expression.Name name ? file.resolution().variable(name) : null;
        return variable != null && values.symbols().definitions(file, variable).isEmpty();
    }
}
