using System.Globalization;

namespace Kleene.Core;

/// <summary>
/// Gives each name a 64-bit code, so that most names need no string. A natural number is its own code. A name of up to
/// eight ASCII characters is packed, seven bits each, under the sign bit. Any other is kept in a list, and its code is
/// the complement of its place there.
/// </summary>
internal sealed class NameCodes
{
    private const int MostDigits = 18;
    private const int MostPacked = 8;
    private const int BitsPerCharacter = 7;

    private readonly List<string> listed = [];
    private readonly Dictionary<string, int> places = [];

    /// <summary>The code of a name, which is listed if need be.</summary>
    public long CodeOf(ReadOnlySpan<char> name)
    {
        if (Find(name) is { } code)
        {
            return code;
        }

        listed.Add(name.ToString());
        places.Add(listed[^1], listed.Count - 1);
        return ~(listed.Count - 1);
    }

    /// <summary>Null for a name that would have to be listed, and is not.</summary>
    public long? Find(ReadOnlySpan<char> name)
    {
        if (name is [>= '0' and <= '9', ..] && name.Length <= MostDigits && Elements.AsInteger(name) is { } number)
        {
            return number;
        }

        return Pack(name) ?? (places.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int place)
            ? ~place
            : null);
    }

    public string NameOf(long code) => code switch
    {
        >= 0 => code.ToString(CultureInfo.InvariantCulture),
        >= int.MinValue => listed[(int)~code],
        _ => Unpack(code, stackalloc char[MostPacked]).ToString(),
    };

    public long? IntegerOf(long code) => code switch
    {
        >= 0 => code,
        >= int.MinValue => Elements.AsInteger(listed[(int)~code]),
        _ => Elements.AsInteger(Unpack(code, stackalloc char[MostPacked])),
    };

    private static long? Pack(ReadOnlySpan<char> name)
    {
        if (name.Length > MostPacked)
        {
            return null;
        }

        long packed = 0;
        foreach (char character in name)
        {
            if (character is '\0' or > '\x7F')
            {
                return null;
            }

            packed = (packed << BitsPerCharacter) | character;
        }

        return long.MinValue | packed;
    }

    private static Span<char> Unpack(long code, Span<char> room)
    {
        int start = room.Length;
        for (long packed = code & long.MaxValue; packed != 0; packed >>= BitsPerCharacter)
        {
            room[--start] = (char)(packed & 0x7F);
        }

        return room[start..];
    }
}
