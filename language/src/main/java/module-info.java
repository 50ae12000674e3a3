/** Aleng, and the runtime that it shares with its sister languages. Hosts reach it only through the polyglot API. */
// The modules that it exports to are built after it, and RE2/J has no descriptor, so its jar's name is its module's.
@SuppressWarnings({"module", "requires-automatic"})
module org.aleng.language {
    requires com.fasterxml.jackson.core;
    requires java.scripting;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;
    requires re2j;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            org.aleng.AlengLanguageProvider;
    provides javax.script.ScriptEngineFactory with
            org.aleng.jsr223.AlengScriptEngineFactory;

    exports org.aleng.assemble to
            org.aleng.dialects;
    exports org.aleng.nodes to
            org.aleng.dialects;
    exports org.aleng.nodes.calls to
            org.aleng.dialects;
    exports org.aleng.nodes.control to
            org.aleng.dialects;
    exports org.aleng.nodes.variables to
            org.aleng.dialects;
    exports org.aleng.resolve to
            org.aleng.dialects;
    exports org.aleng.runtime to
            org.aleng.dialects;
    exports org.aleng.runtime.errors to
            org.aleng.dialects;
    exports org.aleng.runtime.functions to
            org.aleng.dialects;
    exports org.aleng.runtime.interop to
            org.aleng.dialects;
    exports org.aleng.runtime.modules to
            org.aleng.dialects;
    exports org.aleng.runtime.storage to
            org.aleng.dialects;
    exports org.aleng.source to
            org.aleng.dialects;
}
