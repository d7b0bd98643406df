/* Stepping in time by the linear two-step method of Zhang, Zhang and Masarati 2021:
 *     x[k] = a1 x[k-1] + a2 x[k-2] + h (b0 x'[k] + b1 x'[k-1] + b2 x'[k-2])
 * It is of second order and always stable. What is far too fast for the step halves at each, so a
 * spring may be as good as rigid. */
#ifndef LP_NUMERIC_MULTISTEP_H
#define LP_NUMERIC_MULTISTEP_H

typedef struct {
    double gain;       /* h b0: of a value on its present rate */
    double last_value; /* a1, and a2 is the rest of 1 */
    double last_rate, older_rate;
} lp_multistep;

static inline lp_multistep lp_multistep_for(double step)
{
    const double radius = 0.5, gain = 2.0 * step / ((1.0 + radius) * (3.0 - radius));
    return (lp_multistep){gain, 4.0 * (1.0 - radius) / (3.0 - radius), 2.0 * radius * gain,
                          radius * radius * gain};
}

/* The next value is `known` plus the gain times its rate. It starts at rest as zeros. */
typedef struct {
    double known, later;
} lp_past;

static inline void lp_remember(const lp_multistep *method, lp_past *past, double value, double rate)
{
    past->known = method->last_value * value + method->last_rate * rate + past->later;
    past->later = (1.0 - method->last_value) * value + method->older_rate * rate;
}

typedef struct {
    double position, velocity, acceleration;
    lp_past of_position, of_velocity;
} lp_coordinate;

/* Where it would be at the next step, with no acceleration there. */
static inline double lp_coasted(const lp_multistep *method, const lp_coordinate *at)
{
    return at->of_position.known + method->gain * at->of_velocity.known;
}

static inline void lp_accelerate(const lp_multistep *method, lp_coordinate *at, double acceleration)
{
    at->acceleration = acceleration;
    at->velocity = at->of_velocity.known + method->gain * acceleration;
    at->position = at->of_position.known + method->gain * at->velocity;
    lp_remember(method, &at->of_velocity, at->velocity, acceleration);
    lp_remember(method, &at->of_position, at->position, at->velocity);
}

/* x'' + loss x' + omega^2 x = drive */
typedef struct {
    double omega_squared, loss;
} lp_oscillator;

/* Its next acceleration for a unit drive, from rest. */
static inline double lp_readiness(const lp_multistep *method, lp_oscillator own)
{
    return 1.0 / (1.0 + method->gain * (own.loss + method->gain * own.omega_squared));
}

#endif
