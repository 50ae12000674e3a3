package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.values.Strings;

/** The one-character string at an index that is in range. */
public abstract class CharacterNode extends Node {
    public abstract TruffleString execute(TruffleString text, int index);

    @Specialization
    final TruffleString character(
            TruffleString text,
            int index,
            @Cached TruffleString.CodePointAtIndexNode codeAt,
            @Cached InlinedConditionProfile common) {
        int code = codeAt.execute(text, index, Strings.ENCODING);
        return common.profile(this, Strings.isCommon(code)) ? Strings.common(code) : Strings.character(code);
    }
}
