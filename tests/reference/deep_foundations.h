/* Published stiffnesses of embedded rafts and raked piles. */
#ifndef TESTS_REFERENCE_DEEP_FOUNDATIONS_H
#define TESTS_REFERENCE_DEEP_FOUNDATIONS_H

/* Luco 1976, as quoted in the sassi-edu project: depth over radius, then Kt / (G R^3) from his
 * integral equation. */
static const double luco_torsion[3][2] = {{0.5, 13.23}, {1.0, 19.89}, {2.0, 32.75}};

/* Padron et al. 2010, as read from the figures of MultiFEBE's tutorial: degrees, then the
 * horizontal, coupling and rocking stiffnesses over Es d, Es d^2 and Es d^3. */
static const double raked_pile[][4] = {{5.0, 4.274, -6.808, 27.380},
                                       {10.0, 4.390, -6.734, 27.335},
                                       {15.0, 4.578, -6.610, 27.270},
                                       {20.0, 4.832, -6.437, 27.170},
                                       {25.0, 5.066, -6.241, 27.045}};

/* MultiFEBE 2.0.1, raked outward by 20 degrees: a0, then K / (Es d). */
static const double raked_group[][3] = {
    {0.0100, 11.6152, 1.4522},  {0.0621, 11.5064, 3.7788},  {0.1142, 11.1479, 6.0113},
    {0.1663, 10.9872, 8.8496},  {0.2184, 10.9661, 11.1969}, {0.2705, 10.4664, 14.2667},
    {0.3226, 10.8314, 17.5898}, {0.3747, 10.9678, 21.1541}, {0.4268, 12.2964, 25.3774},
    {0.4789, 14.1173, 29.4305}, {0.5310, 17.8638, 34.1874}, {0.5831, 24.3189, 36.8268},
    {0.6352, 31.3771, 35.3808}, {0.6874, 35.2896, 30.5083}, {0.7395, 35.5785, 25.7827},
    {0.7916, 33.9627, 22.5211}, {0.8437, 31.5424, 20.6831}, {0.8958, 29.0278, 20.0453},
    {0.9479, 26.7168, 20.1058}, {1.0000, 24.5930, 20.5913}};

#endif
