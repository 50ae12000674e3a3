package org.aleng.tests.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param line the line of its opening fence
 * @param language the first word after that fence
 * @param mark the rest of that line
 */
record CodeBlock(int line, String language, String mark, String text) {
    private static final Pattern FENCE = Pattern.compile("( *)(`{3,})(\\S*) *(.*)");

    static List<CodeBlock> allIn(String page) {
        List<CodeBlock> blocks = new ArrayList<>();
        List<String> lines = page.lines().toList();
        int next = 0;
        while (next < lines.size()) {
            Matcher fence = FENCE.matcher(lines.get(next++));
            if (fence.matches()) {
                int line = next;
                StringBuilder text = new StringBuilder();
                for (; next < lines.size() && !lines.get(next).strip().equals(fence.group(2)); next++) {
                    text.append(lines.get(next).replaceFirst("^" + fence.group(1), ""))
                            .append('\n');
                }
                next++;
                blocks.add(new CodeBlock(line, fence.group(3), fence.group(4).strip(), text.toString()));
            }
        }
        return blocks;
    }
}
