/* Reads the first pad's accelerometer through SDL 2, as an independent client of the rig.
 * Prints a JSON line for each sample, in g: first at rest, then while the left motor is at full strength.
 */
#include <SDL.h>
#include <stdio.h>

static void print_samples(const char *phase, Uint32 ms)
{
    SDL_Event event;
    for (Uint64 end = SDL_GetTicks64() + ms; SDL_GetTicks64() < end; SDL_Delay(1)) {
        while (SDL_PollEvent(&event)) {
            if (event.type != SDL_CONTROLLERSENSORUPDATE || !phase) continue;
            const float *pull = event.csensor.data;
            printf("{\"phase\":\"%s\",\"timeMs\":%.3f,\"g\":[%f,%f,%f]}\n", phase, event.csensor.timestamp_us / 1e3,
                   pull[0] / SDL_STANDARD_GRAVITY, pull[1] / SDL_STANDARD_GRAVITY, pull[2] / SDL_STANDARD_GRAVITY);
        }
    }
}

int main(void)
{
    SDL_SetHint(SDL_HINT_JOYSTICK_HIDAPI_PS4_RUMBLE, "1");
    SDL_SetHint(SDL_HINT_JOYSTICK_HIDAPI_PS5_RUMBLE, "1");
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_GameController *pad = SDL_Init(SDL_INIT_GAMECONTROLLER) < 0 ? NULL : SDL_GameControllerOpen(0);
    if (pad) print_samples(NULL, 200); /* lets SDL finish its own set-up reports */
    if (!pad || SDL_GameControllerSetSensorEnabled(pad, SDL_SENSOR_ACCEL, SDL_TRUE) < 0) {
        fprintf(stderr, "sdl-motion: no accelerometer. %s\n", SDL_GetError());
        return 1;
    }
    print_samples(NULL, 200);
    print_samples("rest", 500);
    SDL_GameControllerRumble(pad, 0xFFFF, 0, 5000);
    print_samples(NULL, 400);
    print_samples("rumble", 1000);
    SDL_Quit();
    return 0;
}
