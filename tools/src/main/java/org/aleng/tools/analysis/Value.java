package org.aleng.tools.analysis;

import java.util.List;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Statement;

/** What is known of a value without running anything. */
public sealed interface Value {
    record UserFunction(SourceFile file, FunctionLiteral function) implements Value {}

    record UserClass(SourceFile file, Statement.DefineClass definition) implements Value {}

    record Instance(UserClass type) implements Value {}

    record UserModule(SourceFile file) implements Value {}

    record StandardModule(String name) implements Value {}

    /** The result's types are empty if it may be anything. */
    record BuiltinFunction(Signature signature, List<String> returns, String help) implements Value {}

    /** A value of a module of the standard library that is not a function. */
    record BuiltinConstant(String help) implements Value {}

    /** Some value of a built-in type, which is spelled as {@code TypeOf} gives it. */
    record Literal(String type) implements Value {}
}
