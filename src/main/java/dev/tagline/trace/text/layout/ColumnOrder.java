package dev.tagline.trace.text.layout;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.List;

/** Which column of a line, counted from 0, holds what. Immutable. */
public final class ColumnOrder {
    /** The column of a role that the lines do not have. */
    public static final int ABSENT = -1;
    /** Later columns are never looked at. */
    public static final int MOST = 64;

    private final List<Role> roles;

    private ColumnOrder(List<Role> roles) {
        int count = roles.size();
        while (count > 0 && roles.get(count - 1) == Role.UNUSED) {
            count--;
        }
        this.roles = List.copyOf(roles.subList(0, count));
    }

    public static ColumnOrder of(Role... roles) {
        return new ColumnOrder(List.of(roles));
    }

    /** The order that a value of --columns spells. */
    public static ColumnOrder parse(String value) {
        List<Role> roles = new ArrayList<>();
        for (String word : value.split(",", -1)) {
            Role role = roleNamed(word.strip());
            if (role != Role.UNUSED && roles.contains(role)) {
                throw new BadInputException("--columns names " + role.word() + " twice; - passes over a column");
            }
            roles.add(role);
        }
        if (!roles.contains(Role.ADDRESS)) {
            throw new BadInputException("--columns must name the address, which " + Text.quoted(value) + " does not");
        }
        if (roles.size() > MOST) {
            throw new BadInputException("--columns takes at most " + MOST + " columns, not " + roles.size());
        }
        return new ColumnOrder(roles);
    }

    private static Role roleNamed(String word) {
        for (Role role : Role.values()) {
            if (role.word().equalsIgnoreCase(word)) {
                return role;
            }
        }
        throw new BadInputException(
                "--columns takes op, address, size, pc, master, time or - for each column, not " + Text.quoted(word));
    }

    /** The column that has a role, or {@link #ABSENT}. */
    public int columnOf(Role role) {
        return roles.indexOf(role);
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public Role roleOf(int column) {
        return column < roles.size() ? roles.get(column) : Role.UNUSED;
    }

    /** A copy in which this column, and no other, has the role. With {@link #ABSENT}, none has. */
    public ColumnOrder with(Role role, int column) {
        List<Role> changed = new ArrayList<>();
        for (int at = 0; at < Math.max(roles.size(), column + 1); at++) {
            changed.add(at == column ? role : roleOf(at) == role ? Role.UNUSED : roleOf(at));
        }
        return new ColumnOrder(changed);
    }

    public ColumnOrder withoutFirst() {
        return new ColumnOrder(roles.subList(1, roles.size()));
    }

    /** As --columns spells it. */
    @Override
    public String toString() {
        List<String> words = new ArrayList<>();
        for (Role role : roles) {
            words.add(role.word());
        }
        return String.join(",", words);
    }
}
