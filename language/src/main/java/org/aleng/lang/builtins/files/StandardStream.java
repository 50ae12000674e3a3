package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.util.List;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.ScriptOptions;

/** Standard output or error, reached by a file's name. Opening it a second time would garble or overwrite its text. */
final class StandardStream extends Destination {
    private static final List<String> NAMES = List.of("/dev/stdout", "/dev/stderr");

    private final boolean isError;
    private final LocatedNode at;

    private StandardStream(int index, LocatedNode at) {
        this.isError = index == 1;
        this.at = at;
    }

    static boolean isNamed(String path) {
        return NAMES.contains(path);
    }

    /** The stream that an absolute path stands for, without following it if it is a link; else null. */
    static StandardStream behind(TruffleFile file, LocatedNode at) throws IOException {
        TruffleLanguage.Env env = at.context().env();
        int index = NAMES.indexOf(file.getPath());
        if (index < 0
                && ("1".equals(file.getName()) || "2".equals(file.getName()))
                && holdsDescriptors(file.getParent(), env)) {
            index = Integer.parseInt(file.getName()) - 1;
        }
        for (int i = 0;
                index < 0 && i < NAMES.size() && env.getOptions().get(ScriptOptions.OWNS_PROCESS_STREAMS);
                i++) {
            index = isSame(file, env.getPublicTruffleFile(NAMES.get(i))) ? i : -1;
        }
        return index < 0 ? null : new StandardStream(index, at);
    }

    private static boolean holdsDescriptors(TruffleFile folder, TruffleLanguage.Env env) throws IOException {
        for (String path : List.of("/dev/fd", "/proc/self/fd", "/proc/thread-self/fd")) {
            if (isSame(folder, env.getPublicTruffleFile(path))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(TruffleFile file, TruffleFile known) throws IOException {
        try {
            return file.exists() && known.exists() && file.isSameFile(known);
        } catch (SecurityException e) {
            // A host may allow the one and not the other.
            return false;
        }
    }

    @Override
    int batchSize() {
        return 0;
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        if (isError) {
            at.context().console().writeError(bytes, from, count, at);
        } else {
            at.context().console().write(bytes, from, count, at);
        }
    }
}
