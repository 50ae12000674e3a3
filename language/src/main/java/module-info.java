/** Aleng, and the runtime that it shares with its sister languages. Hosts reach it only through the polyglot API. */
// The modules that it exports to are built after it.
@SuppressWarnings("module")
module org.aleng.language {
    requires com.fasterxml.jackson.core;
    requires java.net.http;
    requires java.scripting;
    requires jdk.management;
    requires jdk.unsupported;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            org.aleng.lang.AlengLanguageProvider;
    provides javax.script.ScriptEngineFactory with
            org.aleng.jsr223.AlengScriptEngineFactory;

    exports org.aleng.shared to
            org.aleng.dialects;
    exports org.aleng.shared.assemble to
            org.aleng.dialects;
    exports org.aleng.shared.calls to
            org.aleng.dialects;
    exports org.aleng.shared.errors to
            org.aleng.dialects;
    exports org.aleng.shared.interop to
            org.aleng.dialects;
    exports org.aleng.shared.library to
            org.aleng.dialects;
    exports org.aleng.shared.modules to
            org.aleng.dialects;
    exports org.aleng.shared.nodes to
            org.aleng.dialects;
    exports org.aleng.shared.nodes.calls to
            org.aleng.dialects;
    exports org.aleng.shared.nodes.control to
            org.aleng.dialects;
    exports org.aleng.shared.nodes.variables to
            org.aleng.dialects;
    exports org.aleng.shared.scope to
            org.aleng.dialects;
    exports org.aleng.shared.source to
            org.aleng.dialects;
    exports org.aleng.shared.storage to
            org.aleng.dialects;
    exports org.aleng.shared.system to
            org.aleng.dialects;
    exports org.aleng.shared.text to
            org.aleng.dialects;
    exports org.aleng.shared.values to
            org.aleng.dialects;
}
