using System.Globalization;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Marking;

/// <summary>
/// Reads times as the platform's clock shows them to the teacher, to the minute. The zone of the machine plays no part.
/// A time that names its offset is moved to that clock, whose zone must then be known.
/// </summary>
internal sealed partial class Clock(TimeZoneInfo? zone)
{
    private static readonly string[] Languages =
    [
        "january february march april may june july august september october november december",
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "januar februar märz april mai juni juli august september oktober november dezember",
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "januari februari maart april mei juni juli augustus september oktober november december",
    ];

    private static readonly ILookup<string, int> Months = Languages.SelectMany(names => names.Split(' ').Index())
        .ToLookup(month => month.Item, month => month.Index + 1, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The time at the end of a text, or else why there is none. A day alone stands for its last minute.
    /// </summary>
    public (DateTime? Time, string Why) Read(string text, bool needsTimeOfDay = false)
    {
        const string NoTime = "is no date and time that Kleene can read";
        if (Written().Match(Typography.Tidy(text).Trim()) is not { Success: true, Groups: var parts })
        {
            return (null, NoTime);
        }

        int year = Number("year") + (parts["year"].Length == 2 ? 2000 : 0);
        var (day, month) = parts["one"].Success
            ? (Math.Max(Number("one"), Number("other")), Math.Min(Number("one"), Number("other")))
            : (Number("day"), parts["name"].Success ? Months[parts["name"].Value].FirstOrDefault() : Number("month"));
        var (hour, minute) = parts["hour"].Success ? (Number("hour"), Number("minute")) : (23, 59);
        hour = parts["half"].Success && hour <= 12 ? (hour % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0) : hour;
        if (year is < 1970 or > 9000 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month)
            || !((hour < 24 && minute < 60) || (hour, minute) is (24, 0)))
        {
            return (null, NoTime);
        }

        var time = new DateTime(year, month, day).AddHours(hour).AddMinutes(minute);
        return parts["one"].Success && day <= 12 && day != month ? (null, "may have the day or the month first")
            : needsTimeOfDay && !parts["hour"].Success ? (null, "has no time of day")
            : !parts["offset"].Success ? (time, "")
            : zone is null ? (null, "has an offset, and the zone of the platform's clock is not known")
            : (DateTime.SpecifyKind(TimeZoneInfo.ConvertTimeFromUtc(time - Offset(), zone), default), "");

        int Number(string name) =>
            parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;

        TimeSpan Offset() =>
            (parts["sign"].Value == "-" ? -1 : 1) * new TimeSpan(Number("hours"), Number("minutes"), 0);
    }

    [GeneratedRegex(
        """
        (?<![0-9./-])
        ( (?<year>[0-9]{4}) [-/] (?<month>[0-9]{1,2}) [-/] (?<day>[0-9]{1,2})
        | (?<day>[0-9]{1,2}) \. (?<month>[0-9]{1,2}) \. (?<year>[0-9]{4}|[0-9]{2})
        | (?<one>[0-9]{1,2}) / (?<other>[0-9]{1,2}) / (?<year>[0-9]{4}|[0-9]{2})
        | (?<day>[0-9]{1,2}) \.? \s (de\s)? (?<name>\p{L}+) \.? ,? \s (de\s)? (?<year>[0-9]{4})
        | \b (?<name>\p{L}+) \s (?<day>[0-9]{1,2}) , \s (?<year>[0-9]{4}) )
        ( (T|,?\s+) (?<hour>[0-9]{1,2}) : (?<minute>[0-9]{2}) (:[0-9]{2}(\.[0-9]+)?)? \s? ((?<half>[ap])\.?m\.?)? \s?
          (?<offset> Z | UTC | (UTC)? (?<sign>[-+]) (?<hours>[0-9]{1,2}) (:?(?<minutes>[0-9]{2}))? )? )?
        $
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();
}
