using Islet.Components;
using Islet.Resources.Solar;

namespace Islet.Core.Tests.Resources.Solar;

public class PerezTests
{
    // The all-sites coefficients of Perez et al. 1990, as Sandia's PV_LIB for MATLAB gives them in pvl_perez.
    [Theory]
    [InlineData(1.06, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022)]
    [InlineData(1.07, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029)]
    [InlineData(1.24, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026)]
    [InlineData(1.51, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014)]
    [InlineData(1.96, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001)]
    [InlineData(2.81, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056)]
    [InlineData(4.51, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131)]
    [InlineData(6.21, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251)]
    public void Each_class_of_clearness_splits_the_diffuse_light_by_its_published_coefficients(
        double clearness, double f11, double f12, double f13, double f21, double f22, double f23)
    {
        // With the sun 60° from the zenith, the air mass is 1.9943.
        const double Zenith = Math.PI / 3, Dhi = 100, Brightness = Dhi * 1.9943 / 1400;
        double dni = Dhi * (clearness - 1) * (1 + (1.041 * Math.Pow(Zenith, 3)));
        double circumsolar = f11 + (f12 * Brightness) + (f13 * Zenith), horizon = f21 + (f22 * Brightness) + (f23 * Zenith);
        var sun = new SunPosition(Math.Sin(Zenith), 0, 0.5);

        DiffuseLight parts = DiffuseLight.Of(SkyModel.Perez, new Daylight(0, sun, Dhi + (dni / 2), dni, Dhi, 1400));

        Assert.Equal(Dhi * (1 - circumsolar), parts.DomeWM2, 0.001);
        Assert.Equal(Dhi * circumsolar / 0.5, parts.CircumsolarWM2, 0.001);
        Assert.Equal(Dhi * horizon, parts.HorizonWM2, 0.001);
    }
}
