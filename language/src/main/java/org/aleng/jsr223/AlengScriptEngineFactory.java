package org.aleng.jsr223;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.values.Strings;

/** Offers Aleng to a {@code ScriptEngineManager}. Every manager loads every factory, so this one starts nothing. */
public final class AlengScriptEngineFactory implements ScriptEngineFactory {
    /** For the service loader. */
    public AlengScriptEngineFactory() {}

    @Override
    public ScriptEngine getScriptEngine() {
        return new AlengScriptEngine(this);
    }

    @Override
    public String getEngineName() {
        return "Aleng on GraalVM";
    }

    @Override
    public String getEngineVersion() {
        return AlengLanguage.VERSION;
    }

    @Override
    public String getLanguageName() {
        return "Aleng";
    }

    @Override
    public String getLanguageVersion() {
        return AlengLanguage.VERSION;
    }

    @Override
    public List<String> getNames() {
        return List.of(AlengLanguage.ID, getLanguageName());
    }

    @Override
    public List<String> getExtensions() {
        return List.of(AlengLanguage.ID);
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of(AlengLanguage.MIME_TYPE);
    }

    @Override
    public Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.NAME -> AlengLanguage.ID;
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return object + "." + method + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        return "Print(" + Strings.quote(text) + ")";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements) + "\n";
    }
}
