package org.aleng.shared.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.NotDirectoryException;
import java.util.HexFormat;
import java.util.Objects;

/**
 * Turns paths into files as the operating system would. {@link TruffleFile} alone does not: it drops {@code link/..}
 * without following the link, and it loses the bytes of a name that is not UTF-8.
 *
 * <p>In a path's text, such a byte is a character of its own from the end of Unicode's private range.
 */
public final class SystemPaths {
    private static final int RAW_BYTES = 0x10FE00;

    /** What Java makes of such a byte in an argument or a variable, after which nobody knows which it was. */
    private static final char LOST_BYTE = '\uFFFD';

    private final TruffleLanguage.Env env;

    public SystemPaths(TruffleLanguage.Env env) {
        this.env = env;
    }

    /** The file at a path, which need not exist. Its own path has no {@code ..} left. */
    public TruffleFile file(String path) throws IOException {
        TruffleFile here = env.getPublicTruffleFile("");
        // Java would go by the spoilt name, and might make a second folder under it.
        if (!path.startsWith("/") && System.getProperty("user.dir", "").indexOf(LOST_BYTE) >= 0 && !here.exists()) {
            throw new IOException("the current folder's name is not valid UTF-8");
        }
        return resolve(here, path);
    }

    public TruffleFile resolve(TruffleFile folder, String path) throws IOException {
        TruffleFile file = path.contains("..") || hasRawBytes(path) ? walk(folder, path) : folder.resolve(path);
        if (path.indexOf(LOST_BYTE) >= 0 && !isTaken(file)) {
            throw new IOException(
                    "its name was not valid UTF-8, and some of it is lost; 'List' gives such names whole");
        } else if (namesFolder(path) && file.exists() && !file.isDirectory()) {
            throw new NotDirectoryException(path);
        }
        return file;
    }

    /** Whether anything is there, even a link to nowhere. Truffle's own test for that ignores the current folder. */
    public static boolean isTaken(TruffleFile file) {
        return file.exists() || file.isSymbolicLink();
    }

    /** Whether a path can only be a folder's, by the way that it ends. */
    public static boolean namesFolder(String path) {
        return path.endsWith("/") || ("/" + path).endsWith("/.") || ("/" + path).endsWith("/..");
    }

    public TruffleFile absolute(TruffleFile file) throws IOException {
        return file.isAbsolute() ? file : resolve(file(text(env.getCurrentWorkingDirectory())), text(file));
    }

    private TruffleFile walk(TruffleFile folder, String path) throws IOException {
        TruffleFile file = path.startsWith("/") ? folder.resolve("/") : folder;
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                file = parent(absolute(file));
            } else if (hasRawBytes(name)) {
                file = rawChild(absolute(file), name);
            } else if (!name.isEmpty() && !name.equals(".")) {
                file = file.resolve(name);
            }
        }
        return file;
    }

    private static TruffleFile parent(TruffleFile folder) throws IOException {
        if (!folder.getAttribute(TruffleFile.IS_DIRECTORY)) {
            throw new NotDirectoryException(folder.getPath());
        }
        TruffleFile real = folder.isSymbolicLink() ? folder.getCanonicalFile() : folder.normalize();
        return Objects.requireNonNullElse(real.getParent(), real);
    }

    /** A URI is Java's only way to spell a name byte by byte. */
    private TruffleFile rawChild(TruffleFile folder, String name) {
        StringBuilder uri = new StringBuilder(folder.toUri().toString().replaceFirst("/$", "")).append('/');
        HexFormat escapes = HexFormat.of().withPrefix("%");
        name.codePoints()
                .forEach(code -> escapes.formatHex(
                        uri,
                        isRawByte(code)
                                ? new byte[] {(byte) code}
                                : Character.toString(code).getBytes(UTF_8)));
        try {
            return env.getPublicTruffleFile(URI.create(uri.toString()));
        } catch (IllegalArgumentException e) {
            throw new InvalidPathException(name, String.valueOf(e.getMessage()));
        }
    }

    /** A file's path, spelled so that {@link #file} finds it again. */
    public static String text(TruffleFile file) {
        String path = file.getPath();
        if (path.indexOf(LOST_BYTE) < 0) {
            return path;
        }
        String[] names = path.split("/", -1);
        String[] escaped = file.toUri().getRawPath().replaceFirst("/$", "").split("/", -1);
        for (int back = 1; back <= Math.min(names.length, escaped.length); back++) {
            if (names[names.length - back].indexOf(LOST_BYTE) >= 0) {
                names[names.length - back] = unescape(escaped[escaped.length - back]);
            }
        }
        return String.join("/", names);
    }

    /** The last part of the {@link #text}. */
    public static String name(TruffleFile file) {
        String path = text(file);
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String unescape(String escaped) {
        ByteBuffer bytes = ISO_8859_1.encode(URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1));
        CharBuffer name = CharBuffer.allocate(2 * bytes.remaining());
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(bytes, name, true).isError()) {
            name.put(Character.toChars(RAW_BYTES + (bytes.get() & 0xFF)));
        }
        return name.flip().toString();
    }

    public static boolean hasRawBytes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isRawByte(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRawByte(int code) {
        return code >= RAW_BYTES + 0x80 && code <= RAW_BYTES + 0xFF;
    }
}
