import java.sql.Connection;
import java.sql.Date;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.TimeZone;

/** Calls Epact as a JDBC program would, from each of several zones: Jdbc URL ZONE... */
public class Jdbc {
    static void show(Connection connection, String query, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int index = 0; index < values.length; index++) {
                if (values[index] instanceof Date) {
                    statement.setDate(index + 1, (Date) values[index]);
                } else if (values[index] instanceof Timestamp) {
                    statement.setTimestamp(index + 1, (Timestamp) values[index]);
                } else {
                    statement.setObject(index + 1, values[index]);
                }
            }
            // The driver prepares a statement on the server at its fifth run, and the server may
            // change to a generic plan five runs later.
            String first = answer(statement);
            for (int run = 0; run < 12; run++) {
                if (!answer(statement).equals(first)) {
                    throw new IllegalStateException("the answer changed: " + query);
                }
            }
            System.out.println(first);
        }
    }

    static String answer(PreparedStatement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            rows.next();
            return rows.getString(1);
        }
    }

    static void showAll(Connection connection) throws SQLException {
        Date day = Date.valueOf("2025-03-20");
        Date later = Date.valueOf("2025-04-21");
        Timestamp night = Timestamp.valueOf("2025-03-20 23:59:59.25");
        String text = "SELECT epact_text('persian', ?)";
        show(connection, text, day);
        show(connection, text, night);
        show(connection, text, Timestamp.valueOf("2025-03-20 00:00:00"));
        show(connection, text, LocalDate.of(2025, 3, 20));
        show(connection, text, LocalDateTime.of(2025, 3, 20, 23, 59));
        show(connection, text, OffsetDateTime.parse("2025-03-20T12:00Z"));
        show(connection, "SELECT epact_part(?, ?, ?)", "persian", "month", day);
        show(connection, "SELECT epact_diff('persian', 'month', ?, ?)", night, later);
        show(connection, "SELECT epact_diff('persian', 'day', DATE '2025-03-01', ?)", night);
        show(connection, "SELECT epact_format('persian', ?, 'y/M/d HH:mm:ss.SS')", night);
        show(connection, "SELECT epact_add_timestamp('persian', ?, ?, 'year')::text", night, 1);
        show(connection, "SELECT count(*) FROM epact_dates('persian', ?, ?)", day, later);
        show(connection, "SELECT epact_workdays_add(?, ?, 'fri', ?)", day, 1,
             connection.createArrayOf("date", new Date[] {Date.valueOf("2025-03-22")}));
        show(connection, "SELECT epact_local(?, 'Asia/Tehran')::text",
             new Timestamp(1742504400000L));
    }

    public static void main(String[] arguments) throws SQLException {
        for (int index = 1; index < arguments.length; index++) {
            TimeZone.setDefault(TimeZone.getTimeZone(arguments[index]));
            try (Connection connection = DriverManager.getConnection(arguments[0])) {
                showAll(connection);
            }
        }
    }
}
