package dev.tagline.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.tagline.cache.WritePolicy;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.Records;
import dev.tagline.report.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A result as it is stored: the rows that it prints as, so that a new column needs nothing here. They do not name the
 * trace, and so still serve when it is moved. The names of the components are the names in the file.
 */
record SavedResult(String key, List<JsonObject> rows) implements Stored {
    private static final String TRACE = "trace";

    static SavedResult of(String key, List<Row> rows) {
        List<JsonObject> stored = new ArrayList<>();
        for (Row row : rows) {
            JsonObject cells = new JsonObject();
            row.columns().forEach(column -> cells.add(column, json(row.cell(column))));
            cells.remove(TRACE);
            stored.add(cells);
        }
        return new SavedResult(key, stored);
    }

    @Override
    public List<Row> at(Plan.Point point, WritePolicy writes, Map<OptionColumn, Object> options) {
        List<Row> read = new ArrayList<>();
        for (JsonObject stored : rows) {
            Map<String, Object> cells = new LinkedHashMap<>(Map.of(TRACE, point.trace()));
            stored.asMap().forEach((column, cell) -> cells.put(column, cell(cell)));
            read.add(Row.of(cells, Map.of()));
        }
        return read;
    }

    private static JsonElement json(Object cell) {
        if (cell instanceof Number) {
            return JsonParser.parseString(Records.spelled(cell));
        }
        return cell instanceof String text ? new JsonPrimitive(text) : JsonNull.INSTANCE;
    }

    private static Object cell(JsonElement json) {
        if (json instanceof JsonPrimitive value && value.isNumber()) {
            BigDecimal number = value.getAsBigDecimal();
            return number.scale() == 0 ? (Object) number.longValue() : number;
        }
        return json.isJsonPrimitive() ? json.getAsString() : Records.NONE;
    }
}
