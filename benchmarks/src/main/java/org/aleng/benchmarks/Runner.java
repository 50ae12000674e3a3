package org.aleng.benchmarks;

import java.util.List;
import java.util.Locale;

/** A language implementation that runs the programs: Aleng, a peer, or another language of this runtime. */
enum Runner {
    ALENG("Aleng", "aleng", "aleng"),
    /** Aleng started exactly as GraalJS is: by a Java host, with no start-up cache. */
    UNCACHED("Aleng, no cache", "aleng", "aleng"),
    GRAALJS("GraalJS", "js", "js"),
    NODE("Node", "js", "js"),
    LUAJIT("LuaJIT", "lua", "lua"),
    LUA("Lua 5.4", "lua", "lua"),
    CPYTHON("CPython", "python", "py"),
    ALANG("Alang", "alang", "algo"),
    AXE("Axe", "axe", "axe"),
    CICINLANG("Cicinlang", "cicinlang", "cic"),
    LNS("lns", "lns", "lns");

    static final List<Runner> ALENG_AND_PEERS = List.of(ALENG, GRAALJS, NODE, LUAJIT, LUA, CPYTHON);
    static final List<Runner> ALENG_AND_DIALECTS = List.of(ALENG, ALANG, AXE, CICINLANG, LNS);

    final String label;

    /** The folder of its programs and, on Truffle, the language's id. */
    final String language;

    final String extension;

    Runner(String label, String language, String extension) {
        this.label = label;
        this.language = language;
        this.extension = extension;
    }

    boolean onTruffle() {
        return !List.of(NODE, LUAJIT, LUA, CPYTHON).contains(this);
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
