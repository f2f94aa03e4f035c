using System.Security.Cryptography;

namespace Kleene.Courseware.Classes;

/// <summary>
/// A file for a teacher's eyes, such as a PDF. A class's files would not fit in memory, so only their hashes are kept.
/// </summary>
internal sealed record Attachment(string Name, string Origin, int Batch, string Hash)
{
    /// <summary>Only so much of a file is hashed, and no larger one is shown.</summary>
    public const int MostBytes = 64 << 20;

    public bool IsHashed => Hash != Name;

    /// <summary>A file that cannot be read is known by its name alone.</summary>
    public static Attachment Of(DownloadedFile file)
    {
        try
        {
            using var stream = file.Open();
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            Span<byte> chunk = stackalloc byte[8192];
            for (int read = 0; read < MostBytes && stream.Read(chunk) is > 0 and var count; read += count)
            {
                hash.AppendData(chunk[..count]);
            }

            return Named(file) with { Hash = Convert.ToHexStringLower(hash.GetHashAndReset()) };
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return Named(file);
        }
    }

    public static Attachment Named(DownloadedFile file) => new(file.Name, file.Origin, file.Batch, file.Name);
}
