using Insolation.Data.Export;

namespace Insolation.Tests;

public class LongPathTests
{
    // The forms are those of Microsoft's "Maximum Path Length Limitation".
    [Theory]
    [InlineData(@"C:\data\", 259, @"C:\data\")]
    [InlineData(@"C:\data\", 260, @"\\?\C:\data\")]
    [InlineData(@"\\server\share\", 259, @"\\server\share\")]
    [InlineData(@"\\server\share\", 260, @"\\?\UNC\server\share\")]
    [InlineData(@"\\?\C:\data\", 300, @"\\?\C:\data\")]
    public void A_temporary_file_takes_the_extended_form_where_its_path_is_too_long(string folder, int length, string expected)
    {
        string name = new('a', length - folder.Length);
        Assert.Equal(expected + name, TemporaryFiles.ExtendIfLong(folder + name));
    }
}
