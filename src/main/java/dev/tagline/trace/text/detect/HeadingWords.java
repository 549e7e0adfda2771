package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.layout.Role;
import java.util.Collections;
import java.util.List;

/** What tools and people call a trace's columns. A name is in lower case, with only its letters and digits. */
final class HeadingWords {
    private static final List<String> ADDRESS = words("address addr vaddr paddr ea");
    private static final List<String> OTHER_ADDRESS = words("adr va pa offset byteoffset");
    private static final List<String> OPERATION = words("op operation type rw readwrite cmd command opcode optype kind"
            + " access accesstype reqtype requesttype iotype action direction write iswrite label");
    private static final List<String> SIZE = words("size sz length len bytes nbytes numbytes sizebytes sizeinbytes"
            + " accesssize reqsize requestsize datasize iosize memsize");
    private static final List<String> SIZE_UNITS =
            List.of("", "b", "byte", "bytes", "inbytes", "hex", "dec", "decimal");
    private static final List<String> PC = words("pc ip rip eip programcounter instructionpointer");
    private static final List<String> CODE = words("inst insn pc ip code");
    /** A "block address" counts blocks. */
    private static final List<String> NOT_BYTES = words("block blk page line");

    private static final List<String> MASTER = words("master masterid mid");
    private static final List<String> TIME = words("time timestamp atime arrival arrivaltime cycle cycles tick ticks");
    private static final List<String> OF_NO_USE = words("core coreid cpu cpuid thread threadid tid pid id index idx seq"
            + " no count gap burst delay channel ch qos bank rank latency");

    private static final List<String> PROSE = words("trace traces log dump file run capture test of for from the and");

    private HeadingWords() {}

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }

    static Role roleOf(String name, String unit) {
        if (name.endsWith("addr") || name.endsWith("address")) {
            return startsWithAny(name, CODE) ? Role.PC : startsWithAny(name, NOT_BYTES) ? Role.UNUSED : Role.ADDRESS;
        }
        if (isPlainAddress(name) || OTHER_ADDRESS.contains(name)) {
            return Role.ADDRESS;
        }
        if (SIZE.contains(name) && SIZE_UNITS.contains(unit)) {
            return Role.SIZE;
        }
        if (OPERATION.contains(name)) {
            return Role.OP;
        }
        if (PC.contains(name)) {
            return Role.PC;
        }
        return MASTER.contains(name) ? Role.MASTER : TIME.contains(name) ? Role.TIME : Role.UNUSED;
    }

    private static boolean startsWithAny(String name, List<String> starts) {
        for (String start : starts) {
            if (name.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    static boolean isPlainAddress(String name) {
        return ADDRESS.contains(name);
    }

    /** Whether a column is known to hold nothing that a cache needs. A table's index has an empty heading. */
    static boolean isOfNoUse(String name) {
        return name.isEmpty() || OF_NO_USE.contains(name);
    }

    /** Whether any of a line's words is a title's, as in "address trace". */
    static boolean isProse(List<String> names) {
        return !Collections.disjoint(names, PROSE);
    }

    /** Where a heading's unit starts, as in "size (bytes)" or "addr_hex"; its length if it has none. */
    static int unitStart(String heading) {
        for (int at = 1; at < heading.length(); at++) {
            char c = heading.charAt(at);
            String rest = c == '_' || c == ' ' ? heading.substring(at + 1) : "";
            if (c == '(' || c == '[' || rest.equals("hex") || rest.equals("dec")) {
                return at;
            }
        }
        return heading.length();
    }

    /** Whether a word goes on with the heading before it, in a header whose columns are parted by spaces too. */
    static boolean continues(String heading, String word) {
        return word.startsWith("(")
                || (word.equals("time") && heading.equals("arrival"))
                || (word.equals("id")
                        && List.of("master", "request", "req", "core", "thread", "cpu")
                                .contains(heading));
    }
}
