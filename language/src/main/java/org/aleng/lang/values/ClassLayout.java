package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.CallerNode;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.calls.Code;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.calls.FunctionTemplate;

/**
 * What is the same each time that a class's definition runs with the same kind of parent: its methods' names and
 * code, and the shapes of its instances. An instance's shape thus tells which method a name means, in every context.
 */
public final class ClassLayout extends Code {
    public static final String CONSTRUCTOR = "Init";

    /**
     * One method, own or inherited.
     *
     * @param constant its closure, if it captures nothing and is so the same for every class of this layout; else null
     */
    public record Method(int index, FunctionTemplate template, Closure constant) {
        public Closure in(AlengClass type) {
            return constant != null ? constant : type.method(index);
        }
    }

    private final Map<String, Method> methods;
    private final int[] ownIndexes;
    private final Shape emptyShape = Shape.root(this);

    private ClassLayout(
            ScriptLanguage language, String name, Code constructor, Map<String, Method> methods, int[] ownIndexes) {
        super(
                language,
                name,
                constructor == null ? 0 : constructor.fewest(),
                constructor == null ? 0 : constructor.most());
        this.methods = methods;
        this.ownIndexes = ownIndexes;
    }

    /** A method as its class spells it. The constant is as in {@link Method}. */
    public record Definition(FunctionTemplate template, Closure constant) {}

    /** The parent may be null. */
    public static ClassLayout of(ScriptLanguage language, String name, ClassLayout parent, List<Definition> own) {
        Map<String, Method> methods = parent == null ? new LinkedHashMap<>() : new LinkedHashMap<>(parent.methods);
        int[] ownIndexes = new int[own.size()];
        for (int i = 0; i < ownIndexes.length; i++) {
            FunctionTemplate template = own.get(i).template();
            Method replaced = methods.get(template.name());
            ownIndexes[i] = replaced == null ? methods.size() : replaced.index();
            methods.put(
                    template.name(),
                    new Method(ownIndexes[i], template, own.get(i).constant()));
        }
        Method constructor = methods.get(CONSTRUCTOR);
        return new ClassLayout(
                language, name, constructor == null ? null : constructor.template(), methods, ownIndexes);
    }

    /** Null if there is none of that name. */
    @TruffleBoundary
    public Method find(String name) {
        return methods.get(name);
    }

    /** The shape that instances start with. */
    public Shape emptyShape() {
        return emptyShape;
    }

    public Set<String> methodNames() {
        return methods.keySet();
    }

    int ownIndex(int position) {
        return ownIndexes[position];
    }

    @Override
    public String signature() {
        return find(CONSTRUCTOR) == null ? null : find(CONSTRUCTOR).template().signature();
    }

    @Override
    public CallerNode createCaller() {
        return new Constructor(emptyShape, find(CONSTRUCTOR));
    }

    private static final class Constructor extends CallerNode {
        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        private final Shape emptyShape;
        private final Method init;

        Constructor(Shape emptyShape, Method init) {
            this.emptyShape = emptyShape;
            this.init = init;
        }

        @Override
        public Object call(Object[] arguments) {
            AlengClass type = (AlengClass) arguments[Arguments.CALLEE];
            Instance instance = new Instance(type, emptyShape);
            if (init != null) {
                Closure closure = init.in(type);
                arguments[Arguments.CALLEE] = closure;
                arguments[Arguments.SELF] = instance;
                dispatch.execute(closure, arguments);
            }
            return instance;
        }
    }
}
